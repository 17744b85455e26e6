package org.sairod.words;

import java.math.BigDecimal;
import org.sairod.engine.Quantity;
import org.sairod.text.Numbers;

/** What a figure measures, which decides how it is written. */
public enum Unit {
  /** From 0 to 1, written as a percentage. */
  CHANCE(100, "%", 1e-4),
  /** People, meetings or tests. */
  AMOUNT(1, "", 1e-3);

  final double scale;
  final String sign;

  /** Anything smaller, as written, is only said to be under this. */
  final double smallest;

  Unit(double scale, String sign, double smallest) {
    this.scale = scale;
    this.sign = sign;
    this.smallest = smallest;
  }

  /** The smallest value that is written out. */
  public double smallestShown() {
    return smallest / scale;
  }

  /** A value that was given and not found, such as a cap or a tick, with all its digits. */
  public String given(double value) {
    return Digits.of(new BigDecimal(Numbers.plain(scale * value))) + sign;
  }

  /** A value whose error is of no account, in about three digits. */
  public String brief(double value) {
    return new Quote(Quantity.certain(value), this, false).text();
  }
}
