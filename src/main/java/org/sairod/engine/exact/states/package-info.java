/** How states are numbered, and how their chances are held in memory. */
@NullMarked
package org.sairod.engine.exact.states;

import org.jspecify.annotations.NullMarked;
