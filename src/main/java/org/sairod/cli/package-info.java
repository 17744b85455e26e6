/** The {@code sairod} command and its subcommands. */
@NullMarked
package org.sairod.cli;

import org.jspecify.annotations.NullMarked;
