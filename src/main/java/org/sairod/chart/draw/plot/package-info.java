/** One panel of a figure: its axes and its data. */
@NullMarked
package org.sairod.chart.draw.plot;

import org.jspecify.annotations.NullMarked;
