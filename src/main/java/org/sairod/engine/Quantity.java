package org.sairod.engine;

/**
 * A value and where the truth lies: certainly if the result is {@link Accuracy.Exact}, and with 95%
 * confidence if it is {@link Accuracy.Simulated}.
 */
public record Quantity(double value, double low, double high) {

  public static Quantity certain(double value) {
    return new Quantity(value, value, value);
  }

  /**
   * The value give or take {@code error}, where the truth cannot leave {@code min} to {@code max}.
   */
  public static Quantity within(double value, double error, double min, double max) {
    double possible = Math.max(min, Math.min(max, value));
    return new Quantity(possible, Math.max(min, value - error), Math.min(max, value + error));
  }

  /** Scaled by a factor that is not negative. */
  public Quantity times(double factor) {
    return new Quantity(value * factor, low * factor, high * factor);
  }

  public Quantity subtractedFrom(double whole) {
    return new Quantity(whole - value, whole - high, whole - low);
  }

  /** The furthest that the truth can be from the value. */
  public double error() {
    return Math.max(value - low, high - value);
  }
}
