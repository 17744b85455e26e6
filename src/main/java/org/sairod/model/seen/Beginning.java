package org.sairod.model.seen;

import java.util.Locale;

/** Where a series of counts starts. */
public enum Beginning {
  /** The scenario's start is the state at step 0. */
  INITIAL,

  /** Nobody knows when the infection came in. Step 1 is the first that records a case. */
  FIRST_CASE;

  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
