/** PNG files, and the scenario that they carry. */
@NullMarked
package org.sairod.io.png;

import org.jspecify.annotations.NullMarked;
