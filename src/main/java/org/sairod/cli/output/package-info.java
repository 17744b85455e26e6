/** The commands' streams, and the layouts that they share. */
@NullMarked
package org.sairod.cli.output;

import org.jspecify.annotations.NullMarked;
