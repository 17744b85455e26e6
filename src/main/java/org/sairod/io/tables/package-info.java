/** Tables for spreadsheets. */
@NullMarked
package org.sairod.io.tables;

import org.jspecify.annotations.NullMarked;
