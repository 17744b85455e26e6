package org.sairod.chart.draw.style;

import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import org.sairod.chart.Pen;

/** The strokes and symbols that plots and their legends share. */
public record Marks(GraphicsContext graphics, Look look) {

  void usePen(Pen pen) {
    useStroke(look.colour(pen.hue()), 2);
    graphics.setLineDashes(look.dashes(pen.dash()));
  }

  private void useStroke(Color colour, double width) {
    graphics.setStroke(colour);
    graphics.setLineWidth(look.px(width));
    graphics.setLineCap(StrokeLineCap.BUTT);
    graphics.setLineJoin(StrokeLineJoin.ROUND);
    graphics.setLineDashes();
  }

  /** The pen's marker, {@code size} times as large as usual. */
  public void marker(Pen pen, double x, double y, double size) {
    double r = look.px(3.5) * size;
    graphics.setFill(look.colour(pen.hue()));
    switch (pen.marker()) {
      case CIRCLE -> graphics.fillOval(x - r, y - r, 2 * r, 2 * r);
      case SQUARE -> graphics.fillRect(x - 0.9 * r, y - 0.9 * r, 1.8 * r, 1.8 * r);
      case TRIANGLE ->
          graphics.fillPolygon(
              new double[] {x, x + 1.2 * r, x - 1.2 * r},
              new double[] {y - 1.3 * r, y + 0.9 * r, y + 0.9 * r},
              3);
      case DIAMOND ->
          graphics.fillPolygon(
              new double[] {x, x + 1.3 * r, x, x - 1.3 * r},
              new double[] {y - 1.3 * r, y, y + 1.3 * r, y},
              4);
      case RING -> {
        useStroke(look.colour(pen.hue()), 2);
        graphics.strokeOval(x - 2 * r, y - 2 * r, 4 * r, 4 * r);
      }
    }
  }

  /** The sign of a point that has no value yet. */
  public void blank(double x, double y) {
    useStroke(look.rule(), 1);
    graphics.strokeOval(x - look.px(2), y - look.px(2), look.px(4), look.px(4));
  }

  /** The sign of a point that has no value. */
  public void cross(Color colour, double x, double y, double reach) {
    useStroke(colour, 1.5);
    graphics.strokeLine(x - reach, y - reach, x + reach, y + reach);
    graphics.strokeLine(x - reach, y + reach, x + reach, y - reach);
  }
}
