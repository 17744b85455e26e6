/**
 * The forward step for small chances and a bed for everybody, as daily rates in a home have them.
 */
@NullMarked
package org.sairod.engine.exact.daily;

import org.jspecify.annotations.NullMarked;
