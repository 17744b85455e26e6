/** The Data tab. */
@NullMarked
package org.sairod.ui.data;

import org.jspecify.annotations.NullMarked;
