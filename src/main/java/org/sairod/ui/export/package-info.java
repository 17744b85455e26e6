/** Charts on the screen, and the ways to take them out of the application. */
@NullMarked
package org.sairod.ui.export;

import org.jspecify.annotations.NullMarked;
