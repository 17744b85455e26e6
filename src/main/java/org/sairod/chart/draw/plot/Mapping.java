package org.sairod.chart.draw.plot;

import org.sairod.chart.Axis;
import org.sairod.chart.Point;
import org.sairod.chart.draw.style.Look;

/** Between data and the pixels of a plot area, whose origin is at its top left. */
public record Mapping(Viewport view, double width, double height, Axis up) {
  /** On a logarithmic axis, 0 is drawn this many heights under the plot. */
  private static final double DEPTH_OF_ZERO = 3;

  public double x(double value) {
    return view.x().shareOf(value) * width;
  }

  public double y(double value) {
    return up.logarithmic()
        ? Math.min((1 + DEPTH_OF_ZERO) * height, yOfPlace(up.placeOf(Math.max(0, value))))
        : yOfPlace(value);
  }

  /** Where a value is drawn along the y axis. */
  double place(double value) {
    return up.logarithmic() ? placeAtY(y(value)) : value;
  }

  boolean showsBand(Point point, Look look) {
    return y(point.low()) - y(point.high()) > look.px(1);
  }

  double yOfPlace(double place) {
    return (1 - view.y().shareOf(place)) * height;
  }

  public double valueAtX(double pixel) {
    return view.x().at(pixel / width);
  }

  public double placeAtY(double pixel) {
    return view.y().at(1 - pixel / height);
  }

  public boolean covers(double x, double y) {
    return x >= 0 && x <= width && y >= 0 && y <= height;
  }
}
