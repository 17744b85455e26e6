/** Scenario files, CSV and JSON text, and saving that never loses the old file. */
@NullMarked
package org.sairod.io;

import org.jspecify.annotations.NullMarked;
