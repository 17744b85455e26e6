package org.sairod.analysis.logic;

import java.util.Locale;
import org.sairod.analysis.logic.syntax.Property;

/** Whether a probability keeps its bound. */
public enum BoundVerdict {
  HOLDS("Holds"),
  VIOLATED("Violated"),
  /** The probability is too near the bound to tell. */
  UNDECIDED("Undecided");

  private final String label;

  BoundVerdict(String label) {
    this.label = label;
  }

  /** The verdict on a probability that is somewhere from {@code low} to {@code high}. */
  static BoundVerdict of(Property.Bound bound, double low, double high) {
    boolean atLow = bound.admits(low);
    if (atLow != bound.admits(high)) {
      return UNDECIDED;
    }
    return atLow ? HOLDS : VIOLATED;
  }

  public String label() {
    return label;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
