/** The search for the likeliest values, and for their intervals. */
@NullMarked
package org.sairod.analysis.fit.search;

import org.jspecify.annotations.NullMarked;
