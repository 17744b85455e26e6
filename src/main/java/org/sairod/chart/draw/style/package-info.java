/** The colours, letters and symbols that all drawing shares. */
@NullMarked
package org.sairod.chart.draw.style;

import org.jspecify.annotations.NullMarked;
