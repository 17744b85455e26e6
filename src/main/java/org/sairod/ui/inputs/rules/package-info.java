/** The forms in which a rule is built. */
@NullMarked
package org.sairod.ui.inputs.rules;

import org.jspecify.annotations.NullMarked;
