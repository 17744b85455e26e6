package org.sairod.chart.draw.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import javafx.scene.canvas.GraphicsContext;
import org.sairod.chart.Curve;
import org.sairod.chart.Point;
import org.sairod.chart.draw.style.Look;

/**
 * Paints the band under a line. ChartFX hatches its bands, and several of those cannot be read
 * together.
 */
record BandPainter(GraphicsContext graphics, Mapping mapping, Look look) {
  private static final double OPACITY = 0.17;

  void paint(Outline line) {
    Curve curve = line.curve();
    if (!curve.shape().isJoined()
        || line.stretches().stream()
            .flatMap(List::stream)
            .noneMatch(point -> mapping.showsBand(point, look))) {
      return;
    }
    graphics.setFill(look.colour(curve.pen().hue()).deriveColor(0, 1, 1, OPACITY));
    for (List<Point> stretch : line.stretches()) {
      Trace top = new Trace().along(stretch, curve.shape(), Point::high, mapping);
      Trace bottom = new Trace().along(stretch, curve.shape(), Point::low, mapping);
      graphics.fillPolygon(
          round(top.xs(), bottom.xs(), mapping::x),
          round(top.ys(), bottom.ys(), mapping::yOfPlace),
          2 * top.size());
    }
  }

  /** Out along one edge, and back along the other. */
  private static double[] round(double[] out, double[] back, DoubleUnaryOperator toPixels) {
    double[] pixels = new double[2 * out.length];
    Arrays.setAll(
        pixels,
        at -> toPixels.applyAsDouble(at < out.length ? out[at] : back[pixels.length - 1 - at]));
    return pixels;
  }
}
