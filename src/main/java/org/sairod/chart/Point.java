package org.sairod.chart;

import java.util.Optional;
import org.sairod.engine.Accuracy;
import org.sairod.engine.Quantity;
import org.sairod.words.Quote;
import org.sairod.words.Unit;

/**
 * A point of a curve.
 *
 * @param value the result with its error, or NaN unless {@link Status#hasValue}
 * @param estimate whether that error is a 95% interval
 * @param spread percentiles to draw as its band, in place of the error
 * @param note an extra line of hover text, or empty
 */
public record Point(
    double x,
    Quantity value,
    boolean estimate,
    Optional<Spread> spread,
    Status status,
    String note) {
  private static final Quantity NO_VALUE = Quantity.certain(Double.NaN);

  /** How far the count itself ranges. Unlike an error, it is part of what a chart must show. */
  public record Spread(double low, double high) {}

  public static Point at(double x, double y) {
    return at(x, Quantity.certain(y), new Accuracy.Exact(0));
  }

  public static Point at(double x, Quantity y, Accuracy accuracy) {
    return new Point(
        x, y, accuracy instanceof Accuracy.Simulated, Optional.empty(), Status.KNOWN, "");
  }

  public static Point pending(double x) {
    return new Point(x, NO_VALUE, false, Optional.empty(), Status.PENDING, "");
  }

  /** Marked by a cross on the x axis. */
  public static Point invalid(double x, String why) {
    return new Point(x, NO_VALUE, false, Optional.empty(), Status.INVALID, why);
  }

  public Point withSpread(double low, double high) {
    return new Point(x, value, estimate, Optional.of(new Spread(low, high)), status, note);
  }

  public Point withStatus(Status other) {
    return new Point(x, value, estimate, spread, other, note);
  }

  public Point withNote(String text) {
    return new Point(x, value, estimate, spread, status, text);
  }

  public double y() {
    return value.value();
  }

  /** The bottom of its band; equal to {@link #high} where there is none. */
  public double low() {
    return spread.isPresent() ? spread.get().low : value.low();
  }

  public double high() {
    return spread.isPresent() ? spread.get().high : value.high();
  }

  public boolean hasBand() {
    return high() > low();
  }

  /** The value, as a figure on this axis. */
  public Quote quote(Axis axis) {
    return new Quote(
        value, axis.kind() == Axis.Kind.PROBABILITY ? Unit.CHANCE : Unit.AMOUNT, estimate);
  }
}
