/** What a solve takes and gives, and the choice between the exact and the simulating engine. */
@NullMarked
package org.sairod.engine;

import org.jspecify.annotations.NullMarked;
