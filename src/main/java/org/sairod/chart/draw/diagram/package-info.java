/** The diagram of compartments and flows. */
@NullMarked
package org.sairod.chart.draw.diagram;

import org.jspecify.annotations.NullMarked;
