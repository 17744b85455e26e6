/** {@code sairod optimise}, and what it prints. */
@NullMarked
package org.sairod.cli.optimise;

import org.jspecify.annotations.NullMarked;
