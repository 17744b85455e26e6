/** The Sweep tab: grids and tornadoes. */
@NullMarked
package org.sairod.ui.sweep;

import org.jspecify.annotations.NullMarked;
