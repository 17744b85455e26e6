/** {@code sairod check}, and what it prints. */
@NullMarked
package org.sairod.cli.check;

import org.jspecify.annotations.NullMarked;
