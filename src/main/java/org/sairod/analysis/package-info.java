/** What is asked of a scenario beyond one solve, and the study that holds it all. */
@NullMarked
package org.sairod.analysis;

import org.jspecify.annotations.NullMarked;
