/** Figures and diagrams as PNG pictures, with or without a display. */
@NullMarked
package org.sairod.chart.draw.picture;

import org.jspecify.annotations.NullMarked;
