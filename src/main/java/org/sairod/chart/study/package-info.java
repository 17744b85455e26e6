/** Solves what a study's charts need, with no window. */
@NullMarked
package org.sairod.chart.study;

import org.jspecify.annotations.NullMarked;
