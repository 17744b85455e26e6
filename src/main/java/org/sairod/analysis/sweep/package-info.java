/** Many solves of one scenario with its parameters changed: grids and tornadoes. */
@NullMarked
package org.sairod.analysis.sweep;

import org.jspecify.annotations.NullMarked;
