package org.sairod.chart.draw.plot;

import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.renderer.spi.AbstractRenderer;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;
import org.sairod.chart.Bars;
import org.sairod.chart.Curve;
import org.sairod.chart.Guide;
import org.sairod.chart.HeatMap;
import org.sairod.chart.Panel;
import org.sairod.chart.Pen;
import org.sairod.chart.draw.style.Lettering;
import org.sairod.chart.draw.style.Look;

/**
 * Paints a panel's layers straight from their immutable data. ChartFX's own renderers hatch their
 * bands and put heat-map cells off centre.
 */
final class LayerRenderer extends AbstractRenderer<LayerRenderer> {
  /** The share of its row that a bar fills. */
  static final double BAR_HEIGHT = 0.7;

  private Consumer<GraphicsContext> painting = graphics -> {};

  void show(Panel panel, GridLines grid, Mapping mapping, Look look) {
    painting =
        graphics -> {
          grid.paint(graphics, mapping, look);
          panel.all(HeatMap.class).forEach(new CellPainter(graphics, mapping, look)::paint);
          paintBars(graphics, panel.all(Bars.class), mapping, look);
          new CurvePainter(graphics, mapping, look).paint(panel.all(Curve.class));
          panel.all(Guide.class).forEach(guide -> paintGuide(graphics, guide, mapping, look));
        };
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
  protected LayerRenderer getThis() {
    return this;
  }

  /** Where two bars of a row overlap, the shorter is drawn last and thinner, so both show. */
  private static void paintBars(
      GraphicsContext graphics, List<Bars> layers, Mapping mapping, Look look) {
    record Coloured(Bars.Bar bar, Pen pen, AxisSpan span) {}
    List<Coloured> all =
        layers.stream()
            .flatMap(
                layer ->
                    layer.bars().stream()
                        .map(b -> new Coloured(b, layer.pen(), AxisSpan.between(b.from(), b.to()))))
            .sorted((one, other) -> Double.compare(other.span.length(), one.span.length()))
            .toList();
    for (int index = 0; index < all.size(); index++) {
      Coloured next = all.get(index);
      boolean over =
          all.subList(0, index).stream()
              .anyMatch(
                  under ->
                      under.bar.row() == next.bar.row()
                          && under.span.min() < next.span.max()
                          && next.span.min() < under.span.max());
      double reach = BAR_HEIGHT / (over ? 4 : 2);
      double top = Math.rint(mapping.y(next.bar.row() + reach));
      double bottom = Math.rint(mapping.y(next.bar.row() - reach));
      double left = mapping.x(next.span.min());
      graphics.setFill(look.colour(next.pen.hue()));
      graphics.fillRect(left, top, mapping.x(next.span.max()) - left, bottom - top);
    }
  }

  private static void paintGuide(
      GraphicsContext graphics, Guide guide, Mapping mapping, Look look) {
    Lettering letters = new Lettering(look.smallFont(), look.muted());
    String label = letters.fit(guide.name(), mapping.width() * 0.7);
    double width = letters.width(label);
    double height = letters.lineHeight();
    double gap = look.px(4);
    double x;
    double y;
    graphics.setStroke(look.muted());
    graphics.setLineWidth(look.px(1));
    graphics.setLineDashes(look.px(3), look.px(3));
    if (guide.vertical()) {
      double at = Math.floor(mapping.x(guide.value())) + 0.5;
      if (!mapping.covers(at, 0)) {
        return;
      }
      graphics.strokeLine(at, 0, at, mapping.height());
      x = at + 2 * gap + width < mapping.width() ? at + gap : at - gap - width;
      y = mapping.height() - height - gap;
    } else {
      double at = Math.floor(mapping.y(guide.value())) + 0.5;
      if (!mapping.covers(0, at)) {
        return;
      }
      graphics.strokeLine(0, at, mapping.width(), at);
      x = 2 * gap;
      y = at > height + gap ? at - height - gap / 2 : at + gap / 2;
    }
    graphics.setFill(look.ground().deriveColor(0, 1, 1, 0.8));
    graphics.fillRect(x - gap / 2, y, width + gap, height);
    graphics.setFont(letters.font());
    graphics.setFill(letters.colour());
    graphics.setTextAlign(TextAlignment.LEFT);
    graphics.setTextBaseline(VPos.TOP);
    graphics.fillText(label, Math.rint(x), Math.rint(y));
  }
}
