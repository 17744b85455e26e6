/** A table of observed counts, and what is asked of it. */
@NullMarked
package org.sairod.analysis.data;

import org.jspecify.annotations.NullMarked;
