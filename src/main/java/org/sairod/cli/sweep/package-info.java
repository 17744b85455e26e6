/** {@code sairod sweep}, and what it prints. */
@NullMarked
package org.sairod.cli.sweep;

import org.jspecify.annotations.NullMarked;
