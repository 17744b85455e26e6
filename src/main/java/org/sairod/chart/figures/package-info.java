/** Turns results into figures. */
@NullMarked
package org.sairod.chart.figures;

import org.jspecify.annotations.NullMarked;
