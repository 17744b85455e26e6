/** Draws figures with ChartFX, on the screen and into pictures. */
@NullMarked
package org.sairod.chart.draw;

import org.jspecify.annotations.NullMarked;
