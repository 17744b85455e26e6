/** What every pane shares: the open study with its history, background work and messages. */
@NullMarked
package org.sairod.ui.session;

import org.jspecify.annotations.NullMarked;
