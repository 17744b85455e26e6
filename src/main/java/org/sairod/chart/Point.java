package org.sairod.chart;

import org.sairod.engine.Quantity;

/**
 * A point of a curve.
 *
 * @param y the value, or NaN unless {@link Status#hasValue}
 * @param low the bottom of its band; equal to {@code high} where there is none
 * @param note an extra line of hover text, or empty
 */
public record Point(double x, double y, double low, double high, Status status, String note) {

  public static Point at(double x, double y) {
    return banded(x, y, y, y);
  }

  /** With the quantity's interval as its band. */
  public static Point at(double x, Quantity y) {
    return banded(x, y.value(), y.low(), y.high());
  }

  public static Point banded(double x, double y, double low, double high) {
    return new Point(x, y, low, high, Status.KNOWN, "");
  }

  public static Point pending(double x) {
    return new Point(x, Double.NaN, Double.NaN, Double.NaN, Status.PENDING, "");
  }

  /** Marked by a cross on the x axis. */
  public static Point invalid(double x, String why) {
    return new Point(x, Double.NaN, Double.NaN, Double.NaN, Status.INVALID, why);
  }

  public Point withNote(String value) {
    return new Point(x, y, low, high, status, value);
  }

  public boolean hasBand() {
    return high > low;
  }
}
