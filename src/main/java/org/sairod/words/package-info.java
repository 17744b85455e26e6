/** Turns results and inputs into digits and words, alike for window, terminal, chart and report. */
@NullMarked
package org.sairod.words;

import org.jspecify.annotations.NullMarked;
