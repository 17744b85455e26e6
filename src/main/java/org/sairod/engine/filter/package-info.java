/** The likelihood of observed counts, and the hidden state that they leave. */
@NullMarked
package org.sairod.engine.filter;

import org.jspecify.annotations.NullMarked;
