/** Tiny linked groups, solved exactly: the plain law of each group, one group after another. */
@NullMarked
package org.sairod.engine.exact.linked;

import org.jspecify.annotations.NullMarked;
