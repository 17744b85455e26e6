package org.sairod.words;

import org.sairod.engine.Quantity;

/**
 * How one finding stands to another.
 *
 * @param text such as "+6.3 points" or "no clear change"
 */
public record Difference(Kind kind, String text) {
  /** What can be said. */
  public enum Kind {
    HIGHER,
    LOWER,
    /** Any gap is too small to show in the digits. */
    SAME,
    /** The errors leave room for a gap either way. */
    UNCLEAR,
    NOT_COMPARABLE
  }

  /** Errors this small, beside the values, are far behind the last digit shown. */
  private static final double UNSEEN = 1e-3;

  public static Difference between(Finding finding, Finding from) {
    Quote mine = finding.quote();
    Quote theirs = from.quote();
    if (!finding.isComparableTo(from)
        || Double.isInfinite(mine.quantity().high() + theirs.quantity().high())) {
      return new Difference(Kind.NOT_COMPARABLE, "not comparable");
    }
    Quantity gap = mine.quantity().minus(theirs.quantity());
    boolean higher = gap.value() > 0;
    boolean estimate = (mine.estimate() || theirs.estimate()) && gap.error() > 0;
    Quote size = new Quote(higher ? gap : gap.subtractedFrom(0), mine.unit(), estimate);
    if (size.showsValue() && size.quantity().low() > 0) {
      return new Difference(higher ? Kind.HIGHER : Kind.LOWER, signed(size, higher));
    }
    double unseen = Math.max(2 * mine.unit().smallestShown(), UNSEEN * mine.quantity().value());
    return !estimate && size.quantity().high() <= unseen
        ? new Difference(Kind.SAME, "no change")
        : new Difference(Kind.UNCLEAR, "no clear change");
  }

  /** The text, going on to name what it is measured from. */
  public String from(String name) {
    return text
        + switch (kind) {
          case HIGHER, LOWER -> " vs ";
          case SAME, UNCLEAR -> " from ";
          case NOT_COMPARABLE -> " to ";
        }
        + name;
  }

  private static String signed(Quote size, boolean higher) {
    boolean chance = size.unit() == Unit.CHANCE;
    Quantity scaled = size.quantity().times(size.unit().scale);
    // A gap between chances is written as an amount of points, which may be smaller than an amount.
    Quote written = scaled.value() < 1 ? size : new Quote(scaled, Unit.AMOUNT, size.estimate());
    String digits = written.text(scaled.value() < 10 ? 2 : 3).replace("%", "");
    return digits.replaceFirst("(?=\\d)", higher ? "+" : "−") + (chance ? " points" : "");
  }
}
