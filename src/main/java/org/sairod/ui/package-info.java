/** The window. Each pane has a folder, with a view and a view model that never sees its view. */
@NullMarked
package org.sairod.ui;

import org.jspecify.annotations.NullMarked;
