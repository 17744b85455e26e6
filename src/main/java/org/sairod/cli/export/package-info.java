/** The commands whose result is a file: plot, report and export. */
@NullMarked
package org.sairod.cli.export;

import org.jspecify.annotations.NullMarked;
