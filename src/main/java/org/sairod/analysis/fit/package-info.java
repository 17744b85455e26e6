/** What observed counts say: estimates, today, a check and a forecast. */
@NullMarked
package org.sairod.analysis.fit;

import org.jspecify.annotations.NullMarked;
