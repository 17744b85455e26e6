/** The study as a file: opening, saving, recovery after a crash, and what is remembered. */
@NullMarked
package org.sairod.ui.document;

import org.jspecify.annotations.NullMarked;
