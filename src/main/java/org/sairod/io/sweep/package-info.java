/** Sweeps as text: the values that are typed, and the tables that come out. */
@NullMarked
package org.sairod.io.sweep;

import org.jspecify.annotations.NullMarked;
