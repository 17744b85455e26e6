/** The rules that fit in a sentence, among which a search by simulation chooses. */
@NullMarked
package org.sairod.analysis.policy.sentence;

import org.jspecify.annotations.NullMarked;
