package org.sairod.engine;

import java.util.function.DoubleUnaryOperator;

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

  public Quantity plus(Quantity other) {
    return new Quantity(value + other.value, low + other.low, high + other.high);
  }

  public Quantity minus(Quantity other) {
    return plus(other.subtractedFrom(0));
  }

  /** Given that the truth cannot leave {@code min} to {@code max}. */
  public Quantity limitedTo(double min, double max) {
    DoubleUnaryOperator limit = end -> Math.max(min, Math.min(max, end));
    return new Quantity(
        limit.applyAsDouble(value), limit.applyAsDouble(low), limit.applyAsDouble(high));
  }

  /** Whether the value is too small to tell from 0, though it may not be 0. */
  public boolean isLostInError() {
    return error() > value;
  }

  /** The furthest that the truth can be from the value. */
  public double error() {
    return low == high ? 0 : Math.max(value - low, high - value);
  }
}
