package org.sairod.chart.draw.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sairod.chart.Curve;
import org.sairod.chart.Point;

/** A line in pixels, with no more corners than the eye can see. */
final class Trace {
  /** A corner that is this near to the last one kept, in pixels, adds nothing. */
  private static final double GRAIN = 0.5;

  private double[] xs = new double[64];
  private double[] ys = new double[64];
  private int size;

  private Trace() {}

  /** The line through {@code height} of each point, as far as it is in view. */
  static Trace of(
      List<Point> points, Curve.Shape shape, ToDoubleFunction<Point> height, Mapping mapping) {
    Trace trace = new Trace();
    AxisSpan view = mapping.view().x();
    int last = points.size() - 1;
    double before = Double.NaN;
    for (int index = 0; index <= last; index++) {
      AxisSpan near =
          AxisSpan.between(
              points.get(Math.max(0, index - 1)).x(), points.get(Math.min(last, index + 1)).x());
      if (near.max() >= view.min() && near.min() <= view.max()) {
        double x = mapping.x(points.get(index).x());
        double y = mapping.y(height.applyAsDouble(points.get(index)));
        if (shape == Curve.Shape.STEPS && trace.size > 0) {
          trace.extend(x, before);
        }
        trace.extend(x, y);
        before = y;
      }
    }
    return trace;
  }

  /** This line, then {@code other} backwards: the outline of the band between them. */
  Trace closedBy(Trace other) {
    for (int index = other.size - 1; index >= 0; index--) {
      add(other.xs[index], other.ys[index]);
    }
    return this;
  }

  double[] xs() {
    return xs;
  }

  double[] ys() {
    return ys;
  }

  int size() {
    return size;
  }

  private void extend(double x, double y) {
    if (size == 0 || Math.abs(x - xs[size - 1]) >= GRAIN || Math.abs(y - ys[size - 1]) >= GRAIN) {
      add(x, y);
    }
  }

  private void add(double x, double y) {
    if (size == xs.length) {
      xs = Arrays.copyOf(xs, 2 * size);
      ys = Arrays.copyOf(ys, 2 * size);
    }
    xs[size] = x;
    ys[size] = y;
    size++;
  }
}
