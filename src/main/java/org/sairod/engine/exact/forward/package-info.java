/** Moves a distribution one step on. */
@NullMarked
package org.sairod.engine.exact.forward;

import org.jspecify.annotations.NullMarked;
