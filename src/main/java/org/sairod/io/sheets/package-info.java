/** Tables of observed counts, as people keep them. */
@NullMarked
package org.sairod.io.sheets;

import org.jspecify.annotations.NullMarked;
