/** The side panel, with a control for everything in a scenario. */
@NullMarked
package org.sairod.ui.inputs;

import org.jspecify.annotations.NullMarked;
