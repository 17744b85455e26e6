/** Works out all that a study asks for, and writes it as one printable page. */
@NullMarked
package org.sairod.report;

import org.jspecify.annotations.NullMarked;
