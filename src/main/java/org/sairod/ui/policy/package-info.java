/** The Policy tab. */
@NullMarked
package org.sairod.ui.policy;

import org.jspecify.annotations.NullMarked;
