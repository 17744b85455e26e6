package org.sairod.chart.draw.plot;

import org.sairod.chart.Axis;

/** A stretch of an axis. */
public record AxisSpan(double min, double max) {
  /** A value that passes a tick by this share of a unit, as an error bound does, is on the tick. */
  private static final double ROUNDING_SLACK = 1e-3;

  public static AxisSpan between(double one, double other) {
    return new AxisSpan(Math.min(one, other), Math.max(one, other));
  }

  public double length() {
    return max - min;
  }

  /** The value at this share of the way from {@code min} to {@code max}. */
  public double at(double share) {
    return min + share * length();
  }

  double shareOf(double value) {
    return (value - min) / length();
  }

  boolean contains(double value) {
    return value >= min && value <= max;
  }

  AxisSpan union(AxisSpan other) {
    return new AxisSpan(Math.min(min, other.min), Math.max(max, other.max));
  }

  /** With each end that {@code axis} leaves free moved out to a multiple of {@code unit}. */
  AxisSpan roundedOut(Axis axis, double unit) {
    double low = axis.min().isPresent() ? min : Math.floor(min / unit + ROUNDING_SLACK) * unit;
    double high = axis.max().isPresent() ? max : Math.ceil(max / unit - ROUNDING_SLACK) * unit;
    return new AxisSpan(low, high > low ? high : low + unit);
  }

  /** Longer at each end by this share of its length. */
  AxisSpan padded(double share) {
    return new AxisSpan(at(-share), at(1 + share));
  }

  /** Stretched by {@code factor}, with {@code pivot} staying in its place. */
  public AxisSpan scaled(double factor, double pivot) {
    return new AxisSpan(pivot + (min - pivot) * factor, pivot + (max - pivot) * factor);
  }

  /** At least {@code shortest} long, and moved or cut to lie inside {@code whole}. */
  AxisSpan within(AxisSpan whole, double shortest) {
    double length = Math.max(shortest, length());
    if (length >= whole.length()) {
      return whole;
    }
    double start = Math.max(whole.min, Math.min(whole.max - length, at(0.5) - length / 2));
    return new AxisSpan(start, start + length);
  }
}
