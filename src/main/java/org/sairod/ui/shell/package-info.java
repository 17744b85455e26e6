/** The window's frame: menus, tabs, banners, dialogs and the status line. */
@NullMarked
package org.sairod.ui.shell;

import org.jspecify.annotations.NullMarked;
