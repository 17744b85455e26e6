/** New outbreak: the guided start. */
@NullMarked
package org.sairod.ui.guide;

import org.jspecify.annotations.NullMarked;
