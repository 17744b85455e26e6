/** Formula progression: what remains to be shown of a formula after each state of a run. */
@NullMarked
package org.sairod.analysis.logic.automaton;

import org.jspecify.annotations.NullMarked;
