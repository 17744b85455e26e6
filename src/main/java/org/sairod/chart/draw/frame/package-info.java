/** Lays out a figure's plots, with its title and legend. */
@NullMarked
package org.sairod.chart.draw.frame;

import org.jspecify.annotations.NullMarked;
