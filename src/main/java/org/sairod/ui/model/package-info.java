/** The Model tab: the chain itself. */
@NullMarked
package org.sairod.ui.model;

import org.jspecify.annotations.NullMarked;
