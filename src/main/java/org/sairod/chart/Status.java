package org.sairod.chart;

/** What is known of a point or a cell. */
public enum Status {
  KNOWN,
  /** Known, but of little weight: drawn greyed out. */
  GREYED,
  /** Not worked out yet. */
  PENDING,
  /** It has no value, and never will. */
  INVALID;

  public boolean hasValue() {
    return this == KNOWN || this == GREYED;
  }
}
