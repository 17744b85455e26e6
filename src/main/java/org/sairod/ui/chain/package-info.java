/** The Model tab: the chain itself. */
@NullMarked
package org.sairod.ui.chain;

import org.jspecify.annotations.NullMarked;
