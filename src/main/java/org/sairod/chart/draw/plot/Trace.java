package org.sairod.chart.draw.plot;

import io.fair_acc.dataset.spi.fastutil.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sairod.chart.Curve;
import org.sairod.chart.Point;

/** The corners of a line, in places along the axes. A NaN breaks it. */
final class Trace {
  private final DoubleArrayList xs = new DoubleArrayList();
  private final DoubleArrayList ys = new DoubleArrayList();

  /** Adds the line through {@code height} of each point, as far as it is in view. */
  Trace along(
      List<Point> points, Curve.Shape shape, ToDoubleFunction<Point> height, Mapping mapping) {
    AxisSpan view = mapping.view().x();
    int last = points.size() - 1;
    double before = Double.NaN;
    for (int index = 0; index <= last; index++) {
      if (points.get(Math.min(last, index + 1)).x() >= view.min()
          && points.get(Math.max(0, index - 1)).x() <= view.max()) {
        double place = mapping.place(height.applyAsDouble(points.get(index)));
        // The library's own stairs are stroked one by one, which starts the dashes anew at each.
        if (shape == Curve.Shape.STEPS && !Double.isNaN(before)) {
          to(points.get(index).x(), before);
        }
        to(points.get(index).x(), place);
        before = place;
      }
    }
    return this;
  }

  Trace to(double x, double place) {
    xs.add(x);
    ys.add(place);
    return this;
  }

  Trace lift() {
    return to(Double.NaN, Double.NaN);
  }

  int size() {
    return xs.size();
  }

  double[] xs() {
    return Arrays.copyOf(xs.elements(), size());
  }

  double[] ys() {
    return Arrays.copyOf(ys.elements(), size());
  }
}
