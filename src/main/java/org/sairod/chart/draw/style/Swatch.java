package org.sairod.chart.draw.style;

import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.sairod.chart.Pen;

/** A small sample of how a series is drawn. */
public final class Swatch {
  public static final double WIDTH = 22;
  static final double HEIGHT = 14;

  /** What the sample shows. */
  public enum Form {
    LINE,
    MARKED_LINE,
    MARKER,
    BLOCK,
    CROSS
  }

  private Swatch() {}

  /** The pen's line, for lists of series. It follows the theme. */
  public static Node of(Pen pen) {
    Canvas canvas = draw(pen, Form.LINE, Look.LIGHT);
    Pane pane = new Pane(canvas, new LookProbe(look -> paint(canvas, pen, Form.LINE, look)));
    pane.setMinSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    pane.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    return pane;
  }

  public static Canvas draw(Pen pen, Form form, Look look) {
    Canvas canvas = new Canvas(Math.ceil(look.px(WIDTH)), Math.ceil(look.px(HEIGHT)));
    paint(canvas, pen, form, look);
    return canvas;
  }

  private static void paint(Canvas canvas, Pen pen, Form form, Look look) {
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    Marks marks = new Marks(graphics, look);
    double width = canvas.getWidth();
    double middle = Math.rint(canvas.getHeight() / 2);
    graphics.clearRect(0, 0, width, canvas.getHeight());
    if (form == Form.LINE || form == Form.MARKED_LINE) {
      marks.usePen(pen);
      graphics.strokeLine(0, middle, width, middle);
    }
    switch (form) {
      case LINE -> {}
      case MARKED_LINE, MARKER ->
          marks.marker(pen, width / 2, middle, pen.marker() == Pen.Marker.RING ? 0.8 : 1);
      case BLOCK -> {
        graphics.setFill(look.colour(pen.hue()));
        graphics.fillRect(look.px(4), look.px(2), width - look.px(6), look.px(HEIGHT - 4));
      }
      case CROSS -> marks.cross(look.muted(), width / 2, middle, look.px(3));
    }
  }
}
