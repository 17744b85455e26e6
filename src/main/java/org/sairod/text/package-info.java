/** Numbers as digits, for messages in any layer. */
@NullMarked
package org.sairod.text;

import org.jspecify.annotations.NullMarked;
