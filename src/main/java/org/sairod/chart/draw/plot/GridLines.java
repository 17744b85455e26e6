package org.sairod.chart.draw.plot;

import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import org.sairod.chart.draw.style.Look;

/**
 * The lines behind a plot, at these values. ChartFX's own grid fills each line from a snapshot,
 * which it takes anew after every garbage collection, in the middle of a frame.
 */
record GridLines(List<Double> xs, List<Double> ys) {

  void paint(GraphicsContext graphics, Mapping mapping, Look look) {
    double thickness = look.hairline();
    double overhang = (thickness - 1) / 2;
    graphics.setFill(look.grid());
    for (double x : xs) {
      graphics.fillRect(Math.floor(mapping.x(x)) - overhang, 0, thickness, mapping.height());
    }
    for (double y : ys) {
      graphics.fillRect(0, Math.floor(mapping.yOfPlace(y)) - overhang, mapping.width(), thickness);
    }
  }
}
