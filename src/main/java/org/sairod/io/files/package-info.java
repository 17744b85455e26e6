/** Reads and replaces files of any kind, safely on each system. */
@NullMarked
package org.sairod.io.files;

import org.jspecify.annotations.NullMarked;
