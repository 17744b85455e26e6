/** Moves whole distributions, forward or backward, in stages and with no transition matrix. */
@NullMarked
package org.sairod.engine.exact;

import org.jspecify.annotations.NullMarked;
