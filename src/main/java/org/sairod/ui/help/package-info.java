/** Help in plain words, and the About box. */
@NullMarked
package org.sairod.ui.help;

import org.jspecify.annotations.NullMarked;
