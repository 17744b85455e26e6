/** Form controls and the theme, for every pane. */
@NullMarked
package org.sairod.ui.controls;

import org.jspecify.annotations.NullMarked;
