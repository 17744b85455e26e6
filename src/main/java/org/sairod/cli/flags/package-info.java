/** The arguments that several commands take. */
@NullMarked
package org.sairod.cli.flags;

import org.jspecify.annotations.NullMarked;
