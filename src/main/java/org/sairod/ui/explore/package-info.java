/** The Explore tab: headline figures, the four charts and the pinned options. */
@NullMarked
package org.sairod.ui.explore;

import org.jspecify.annotations.NullMarked;
