/** JSON as people write and read it, with a line for each fault. */
@NullMarked
package org.sairod.io.json;

import org.jspecify.annotations.NullMarked;
