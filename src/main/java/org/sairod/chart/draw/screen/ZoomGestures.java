package org.sairod.chart.draw.screen;

import io.fair_acc.chartfx.axes.AxisMode;
import io.fair_acc.chartfx.plugins.Zoomer;
import javafx.application.Platform;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.sairod.chart.draw.plot.Mapping;
import org.sairod.chart.draw.plot.Plot;
import org.sairod.chart.draw.plot.Viewport;

/**
 * Sets up ChartFX's zooming by a dragged box or the wheel with Ctrl, and adds the keys and the
 * double click that it lacks.
 */
final class ZoomGestures {
  private static final double STEP = 0.7;
  private static final int FLAT_DRAG = 8;

  private final FigureView view;
  private final Inspector inspector;

  private ZoomGestures(FigureView view, Inspector inspector) {
    this.view = view;
    this.inspector = inspector;
  }

  static void install(FigureView view, Inspector inspector) {
    new ZoomGestures(view, inspector).listen();
  }

  private void listen() {
    // A plugin makes a toolbar of its own, so a plot gets one only when the pointer comes.
    view.addEventFilter(MouseEvent.MOUSE_MOVED, event -> equip(event.getX(), event.getY()));
    view.addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          equip(event.getX(), event.getY());
          if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2) {
            view.resetZoom();
          }
        });
    view.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> Platform.runLater(this::adopt));
    view.addEventFilter(ScrollEvent.SCROLL, event -> Platform.runLater(this::adopt));
    view.addEventHandler(KeyEvent.KEY_PRESSED, this::press);
  }

  private void equip(double x, double y) {
    view.plotAt(x, y).filter(plot -> plot.getPlugins().isEmpty()).ifPresent(this::equip);
  }

  private void equip(Plot plot) {
    Zoomer zoomer = new Zoomer();
    zoomer.setSliderVisible(false);
    zoomer.setAddButtonsToToolBar(false);
    zoomer.setPannerEnabled(false);
    zoomer.setAutoZoomEnabled(true);
    zoomer.setAutoZoomThreshold(FLAT_DRAG);
    // It also listens to the whole scene, in which other tabs' plots lie at the same place.
    zoomer.setZoomInMouseFilter(
        event -> plot.isHover() && zoomer.defaultZoomInMouseFilter.test(event));
    zoomer.setZoomScrollFilter(event -> plot.isHover() && event.isShortcutDown());
    // The second button is the menu's.
    zoomer.setZoomOutMouseFilter(event -> false);
    zoomer.setZoomOriginMouseFilter(event -> false);
    zoomer
        .getChartChildren()
        .forEach(box -> box.setStyle("-fx-fill: rgba(53, 144, 224, 0.18); -fx-stroke: #3590e0;"));
    plot.getPlugins().add(zoomer);
    // The hidden slider would hold the axis within its own range.
    zoomer.getRangeSlider().lowValueProperty().unbindBidirectional(plot.getXAxis().minProperty());
    zoomer.getRangeSlider().highValueProperty().unbindBidirectional(plot.getXAxis().maxProperty());
    view.arrange();
  }

  /** Keeps what the plugin has done to the axes, within the data and for the data to come. */
  private void adopt() {
    for (Plot plot : view.plots()) {
      if (!plot.getPlugins().isEmpty() && !plot.axesView().equals(plot.mapping().view())) {
        plot.zoomTo(plot.axesView());
        ((Zoomer) plot.getPlugins().get(0)).setAxisMode(AxisMode.XY);
        view.arrange();
      }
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
