/** What can be counted of an outbreak, and series of such counts. */
@NullMarked
package org.sairod.model.seen;

import org.jspecify.annotations.NullMarked;
