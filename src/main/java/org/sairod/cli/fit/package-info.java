/** {@code sairod fit}. */
@NullMarked
package org.sairod.cli.fit;

import org.jspecify.annotations.NullMarked;
