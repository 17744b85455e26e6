/** The keys of a scenario file. */
@NullMarked
package org.sairod.io.format;

import org.jspecify.annotations.NullMarked;
