package org.sairod.chart.draw.plot;

import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.sairod.chart.Axis;
import org.sairod.chart.HeatMap;
import org.sairod.chart.Status;
import org.sairod.chart.draw.style.Lettering;
import org.sairod.chart.draw.style.Look;
import org.sairod.chart.draw.style.Marks;

/**
 * Paints a heat map, with each value written in its cell where all of them have room. ChartFX's
 * cells are off centre, and hold no text.
 */
record CellPainter(GraphicsContext graphics, Mapping mapping, Look look) {

  void paint(HeatMap map) {
    AxisSpan colours = Viewport.coloursOf(map);
    double width = mapping.x(1) - mapping.x(0);
    double height = mapping.y(0) - mapping.y(1);
    double gap = Math.min(width, height) >= look.px(8) ? Math.rint(look.px(1)) : 0;
    boolean written = valuesFit(map, width, height);
    graphics.setFont(look.smallFont());
    graphics.setTextAlign(TextAlignment.CENTER);
    graphics.setTextBaseline(VPos.CENTER);
    for (HeatMap.Cell cell : map.cells()) {
      double left = Math.rint(mapping.x(cell.x() - 0.5));
      double top = Math.rint(mapping.y(cell.y() + 0.5));
      double right = Math.rint(mapping.x(cell.x() + 0.5));
      double bottom = Math.rint(mapping.y(cell.y() - 0.5));
      if (right < 0 || bottom < 0 || left > mapping.width() || top > mapping.height()) {
        continue;
      }
      Color fill = fill(cell, map.scale(), colours);
      graphics.setFill(fill);
      graphics.fillRect(
          left + gap, top, Math.max(1, right - left - gap), Math.max(1, bottom - top - gap));
      double x = (left + gap + right) / 2;
      double y = (top + bottom - gap) / 2;
      if (cell.status() == Status.INVALID) {
        double reach = Math.min(look.px(4), Math.min(width, height) / 3);
        new Marks(graphics, look).cross(look.muted(), x, y, reach);
      } else if (written && cell.status().hasValue()) {
        Color onFill = Look.isBright(fill) ? Color.BLACK : Color.WHITE;
        graphics.setFill(cell.status() == Status.GREYED ? look.muted() : onFill);
        graphics.fillText(cell.point().quote(map.scale()).text(), x, y);
      }
    }
  }

  private Color fill(HeatMap.Cell cell, Axis scale, AxisSpan colours) {
    return switch (cell.status()) {
      case KNOWN -> Look.heat(colours.shareOf(cell.point().quote(scale).shown()));
      case GREYED, INVALID -> look.grid();
      case PENDING -> look.grid().deriveColor(0, 1, 1, 0.4);
    };
  }

  private boolean valuesFit(HeatMap map, double width, double height) {
    Lettering letters = new Lettering(look.smallFont(), look.ink());
    return height >= letters.lineHeight()
        && map.cells().stream()
            .filter(cell -> cell.status().hasValue())
            .map(cell -> cell.point().quote(map.scale()).text())
            .distinct()
            .allMatch(text -> letters.width(text) + look.px(4) <= width);
  }
}
