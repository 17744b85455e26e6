/** Takes a function of the state one step back. */
@NullMarked
package org.sairod.engine.exact.backward;

import org.jspecify.annotations.NullMarked;
