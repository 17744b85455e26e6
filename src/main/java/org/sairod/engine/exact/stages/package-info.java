/** The stages of one step, as tables that serve forward and backward alike. */
@NullMarked
package org.sairod.engine.exact.stages;

import org.jspecify.annotations.NullMarked;
