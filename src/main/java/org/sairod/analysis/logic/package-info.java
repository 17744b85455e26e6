/** Answers to questions in probabilistic linear temporal logic. */
@NullMarked
package org.sairod.analysis.logic;

import org.jspecify.annotations.NullMarked;
