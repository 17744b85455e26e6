/** The same law and rules by Monte Carlo, at a cost per step that ignores the population. */
@NullMarked
package org.sairod.engine.simulation;

import org.jspecify.annotations.NullMarked;
