/** Figures as plain data, ready for the screen, a picture or a table. */
@NullMarked
package org.sairod.chart;

import org.jspecify.annotations.NullMarked;
