package org.sairod.engine;

import java.util.Locale;

/** Which engine answers. */
public enum Method {
  /** Exact where that is predicted to fit in time and memory, and simulated otherwise. */
  AUTO,
  EXACT,
  SIMULATE;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
