/** What a scenario is, and the one-step law as the paper writes it. */
@NullMarked
package org.sairod.model;

import org.jspecify.annotations.NullMarked;
