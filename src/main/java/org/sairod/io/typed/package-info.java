/** Numbers and words as people type them. */
@NullMarked
package org.sairod.io.typed;

import org.jspecify.annotations.NullMarked;
