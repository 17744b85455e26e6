/** The chain and the saved questions as files for the PRISM model checker. */
@NullMarked
package org.sairod.io.prism;

import org.jspecify.annotations.NullMarked;
