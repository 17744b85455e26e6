/** A figure in the window, which can be read, picked from and zoomed. */
@NullMarked
package org.sairod.chart.draw.screen;

import org.jspecify.annotations.NullMarked;
