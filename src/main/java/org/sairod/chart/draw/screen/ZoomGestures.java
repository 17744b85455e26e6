package org.sairod.chart.draw.screen;

import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.sairod.chart.draw.plot.AxisSpan;
import org.sairod.chart.draw.plot.Mapping;
import org.sairod.chart.draw.plot.Plot;
import org.sairod.chart.draw.plot.Viewport;

/** Zooms on a dragged box, the wheel with Ctrl, or plus and minus. A double click resets. */
final class ZoomGestures {
  private static final double SMALLEST_BOX = 8;
  private static final double STEP = 0.7;
  private static final double WHEEL_NOTCH = 40;

  private final FigureView view;
  private final Inspector inspector;
  private final Rectangle selection = new Rectangle();
  private @Nullable Plot dragged;
  private Point2D start = Point2D.ZERO;

  ZoomGestures(FigureView view, Inspector inspector) {
    this.view = view;
    this.inspector = inspector;
    selection.setManaged(false);
    selection.setVisible(false);
    selection.setFill(Color.rgb(53, 144, 224, 0.18));
    selection.setStroke(Color.rgb(53, 144, 224));
    view.addEventHandler(MouseEvent.MOUSE_PRESSED, this::begin);
    view.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
    view.addEventHandler(MouseEvent.MOUSE_RELEASED, this::finish);
    view.addEventHandler(ScrollEvent.SCROLL, this::wheel);
    view.addEventHandler(KeyEvent.KEY_PRESSED, this::press);
  }

  Node selection() {
    return selection;
  }

  private void begin(MouseEvent event) {
    if (event.getButton() != MouseButton.PRIMARY) {
      return;
    }
    if (event.getClickCount() == 2) {
      view.resetZoom();
    }
    start = new Point2D(event.getX(), event.getY());
    dragged = view.plotAt(event.getX(), event.getY()).orElse(null);
  }

  /** A flat drag selects the whole height, and an upright one the whole width. */
  private void drag(MouseEvent event) {
    if (dragged == null) {
      return;
    }
    Point2D origin = dragged.origin();
    AxisSpan wide = new AxisSpan(origin.getX(), origin.getX() + dragged.mapping().width());
    AxisSpan tall = new AxisSpan(origin.getY(), origin.getY() + dragged.mapping().height());
    AxisSpan across = reached(start.getX(), event.getX(), wide);
    AxisSpan down = reached(start.getY(), event.getY(), tall);
    selection.setVisible(Math.max(across.length(), down.length()) >= SMALLEST_BOX);
    across = across.length() < SMALLEST_BOX ? wide : across;
    down = down.length() < SMALLEST_BOX ? tall : down;
    selection.setX(across.min());
    selection.setWidth(across.length());
    selection.setY(down.min());
    selection.setHeight(down.length());
  }

  private static AxisSpan reached(double from, double to, AxisSpan limits) {
    return AxisSpan.between(from, Math.max(limits.min(), Math.min(limits.max(), to)));
  }

  private void finish(MouseEvent event) {
    drag(event);
    if (dragged != null && selection.isVisible()) {
      Mapping mapping = dragged.mapping();
      double left = selection.getX() - dragged.origin().getX();
      double top = selection.getY() - dragged.origin().getY();
      dragged.zoomTo(
          new Viewport(
              new AxisSpan(mapping.valueAtX(left), mapping.valueAtX(left + selection.getWidth())),
              new AxisSpan(mapping.placeAtY(top + selection.getHeight()), mapping.placeAtY(top))));
      view.arrange();
    }
    dragged = null;
    selection.setVisible(false);
  }

  private void wheel(ScrollEvent event) {
    Optional<Plot> plot = view.plotAt(event.getX(), event.getY());
    if (event.isShortcutDown() && plot.isPresent()) {
      Point2D at = new Point2D(event.getX(), event.getY()).subtract(plot.get().origin());
      scale(plot.get(), Math.pow(STEP, event.getDeltaY() / WHEEL_NOTCH), at.getX(), at.getY());
      event.consume();
    }
  }

  private void press(KeyEvent event) {
    switch (event.getCode()) {
      case PLUS, ADD, EQUALS -> scaleAtCursor(STEP);
      case MINUS, SUBTRACT -> scaleAtCursor(1 / STEP);
      case ESCAPE -> view.resetZoom();
      default -> {}
    }
  }

  private void scaleAtCursor(double factor) {
    inspector
        .current()
        .ifPresentOrElse(
            at -> scale(view.plots().get(at.pick().panel()), factor, at.x(), at.y()),
            () ->
                view.plots()
                    .forEach(
                        p -> scale(p, factor, p.mapping().width() / 2, p.mapping().height() / 2)));
  }

  private void scale(Plot plot, double factor, double x, double y) {
    Mapping mapping = plot.mapping();
    plot.zoomTo(
        new Viewport(
            plot.view().x().scaled(factor, mapping.valueAtX(x)),
            plot.view().y().scaled(factor, mapping.placeAtY(y))));
    view.arrange();
  }
}
