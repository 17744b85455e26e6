/** {@code sairod run}, and what it prints. */
@NullMarked
package org.sairod.cli.run;

import org.jspecify.annotations.NullMarked;
