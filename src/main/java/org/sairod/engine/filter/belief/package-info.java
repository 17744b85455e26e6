/** What a filter knows at one step, however it was found. */
@NullMarked
package org.sairod.engine.filter.belief;

import org.jspecify.annotations.NullMarked;
