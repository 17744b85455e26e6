/** The Markov chain itself: its states, its graph and its rows. */
@NullMarked
package org.sairod.analysis.chain;

import org.jspecify.annotations.NullMarked;
