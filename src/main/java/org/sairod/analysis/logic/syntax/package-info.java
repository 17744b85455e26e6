/** Questions in PRISM's property syntax: their trees, their parser and their arithmetic. */
@NullMarked
package org.sairod.analysis.logic.syntax;

import org.jspecify.annotations.NullMarked;
