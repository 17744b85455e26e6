package org.sairod.chart.draw;

/** Between data and the pixels of a plot area, whose origin is at its top left. */
record Mapping(Viewport view, double width, double height) {

  double x(double value) {
    return view.x().shareOf(value) * width;
  }

  double y(double value) {
    return (1 - view.y().shareOf(value)) * height;
  }

  double valueAtX(double pixel) {
    return view.x().at(pixel / width);
  }

  double valueAtY(double pixel) {
    return view.y().at(1 - pixel / height);
  }

  boolean covers(double x, double y) {
    return x >= 0 && x <= width && y >= 0 && y <= height;
  }
}
