/** The exact filter: a distribution that is stepped forward, and cut to what was seen. */
@NullMarked
package org.sairod.engine.filter.exact;

import org.jspecify.annotations.NullMarked;
