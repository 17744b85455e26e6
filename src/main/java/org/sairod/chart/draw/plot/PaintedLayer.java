package org.sairod.chart.draw.plot;

import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.renderer.spi.AbstractRenderer;
import java.util.function.Consumer;
import javafx.scene.canvas.GraphicsContext;

/** Gives our own painters a place among ChartFX's renderers. */
final class PaintedLayer extends AbstractRenderer<PaintedLayer> {
  private Consumer<GraphicsContext> painting = graphics -> {};

  void show(Consumer<GraphicsContext> value) {
    painting = value;
  }

  @Override
  public void render() {
    GraphicsContext graphics = getChart().getCanvas().getGraphicsContext2D();
    graphics.save();
    painting.accept(graphics);
    graphics.restore();
  }

  @Override
  public void updateAxisRange(Axis axis, AxisRange range) {
    // The plot sets the ranges itself.
  }

  @Override
  protected PaintedLayer getThis() {
    return this;
  }
}
