/** The Questions tab. */
@NullMarked
package org.sairod.ui.questions;

import org.jspecify.annotations.NullMarked;
