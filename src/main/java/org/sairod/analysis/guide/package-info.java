/** From a few facts about a real outbreak to a study. */
@NullMarked
package org.sairod.analysis.guide;

import org.jspecify.annotations.NullMarked;
