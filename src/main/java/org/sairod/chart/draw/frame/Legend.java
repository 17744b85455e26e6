package org.sairod.chart.draw.frame;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.shape.Rectangle;
import org.sairod.chart.Axis;
import org.sairod.chart.Bars;
import org.sairod.chart.Curve;
import org.sairod.chart.Figure;
import org.sairod.chart.HeatMap;
import org.sairod.chart.Layer;
import org.sairod.chart.Pen;
import org.sairod.chart.Status;
import org.sairod.chart.draw.plot.AxisSpan;
import org.sairod.chart.draw.plot.Viewport;
import org.sairod.chart.draw.style.Lettering;
import org.sairod.chart.draw.style.Look;
import org.sairod.chart.draw.style.Swatch;

/** What a figure's lines, symbols and colours stand for. */
record Legend(List<Entry> entries, Optional<Colours> colours) {
  private static final Entry INVALID = new Entry("Not valid", Pen.of(0), Swatch.Form.CROSS);
  private static final double SPACING = 11;
  private static final double NARROWEST_NAME = 60;
  private static final int MOST_BLOCKS = 12;
  private static final int SHADES = 64;

  /** More than any figure has room for. The rest are only counted. */
  private static final int MOST_MEASURED = 200;

  record Entry(String name, Pen pen, Swatch.Form form) {}

  /** {@code only} is what every cell reads, if they all read alike. */
  record Colours(Axis scale, AxisSpan span, Optional<String> only) {}

  static Legend of(Figure figure) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    Optional<Colours> colours = Optional.empty();
    boolean invalid = false;
    for (Layer layer : figure.layers()) {
      if (layer instanceof Curve curve) {
        entries.putIfAbsent(curve.name(), new Entry(curve.name(), curve.pen(), formOf(curve)));
        invalid |= curve.points().stream().anyMatch(point -> point.status() == Status.INVALID);
      } else if (layer instanceof Bars bars) {
        entries.putIfAbsent(bars.name(), new Entry(bars.name(), bars.pen(), Swatch.Form.BLOCK));
      } else if (layer instanceof HeatMap map) {
        List<String> labels =
            map.cells().stream()
                .filter(cell -> cell.status().hasValue())
                .map(cell -> cell.point().quote(map.scale()).text())
                .distinct()
                .limit(2)
                .toList();
        colours =
            Optional.of(
                new Colours(
                    map.scale(),
                    Viewport.coloursOf(map),
                    labels.stream().findAny().filter(any -> labels.size() == 1)));
        invalid |= map.cells().stream().anyMatch(cell -> cell.status() == Status.INVALID);
      }
    }
    entries.remove("");
    List<Entry> all = new ArrayList<>(entries.values());
    if (invalid) {
      all.add(INVALID);
    }
    return new Legend(all, colours);
  }

  /** Adds the legend's nodes, in at most {@code mostRows} rows, and returns its height. */
  double layOut(List<Node> nodes, Look look, double left, double top, double width, int mostRows) {
    Lettering usual = new Lettering(look.font(), look.ink());
    Lettering letters =
        rows(usual, look, 0, width, width) > 1
            ? new Lettering(look.smallFont(), look.ink())
            : usual;
    double drop = (usual.font().getSize() - letters.font().getSize()) * 0.7;
    double rowHeight = Math.ceil(look.px(15));
    double x = colours.map(scale -> colourKey(nodes, scale, look, left, top, width)).orElse(0.0);
    double cap = width - look.px(Swatch.WIDTH + 4);
    while (cap > look.px(NARROWEST_NAME) && rows(letters, look, x, width, cap) > mostRows) {
      cap *= 0.9;
    }
    int row = 0;
    for (int index = 0; index < entries.size(); index++) {
      Entry entry = entries.get(index);
      double needed = widthOf(entry, letters, look, cap);
      boolean more = index < entries.size() - 1 && rows(letters, look, 0, width, cap) > mostRows;
      if (row == mostRows - 1 && x + needed + (more ? look.px(70) : 0) > width) {
        String rest = "+" + (entries.size() - index) + " more";
        nodes.add(letters.line(rest, left + x, top + row * rowHeight, width - x));
        break;
      }
      if (x > 0 && x + needed > width) {
        row++;
        x = 0;
      }
      Canvas swatch = Swatch.draw(entry.pen(), entry.form(), look);
      swatch.relocate(Math.rint(left + x), Math.rint(top + row * rowHeight));
      nodes.add(swatch);
      double indent = look.px(Swatch.WIDTH + 4);
      String name = letters.fitKeepingEnd(entry.name(), cap);
      nodes.add(letters.line(name, left + x + indent, top + row * rowHeight + drop, width));
      x += needed + look.px(SPACING);
    }
    return entries.isEmpty() && colours.isEmpty() ? 0 : (row + 1) * rowHeight;
  }

  private int rows(Lettering letters, Look look, double start, double width, double cap) {
    int rows = 1;
    double x = start;
    for (Entry entry : entries.subList(0, Math.min(MOST_MEASURED, entries.size()))) {
      double needed = widthOf(entry, letters, look, cap);
      if (x > 0 && x + needed > width) {
        rows++;
        x = 0;
      }
      x += needed + look.px(SPACING);
    }
    return rows;
  }

  private static double widthOf(Entry entry, Lettering letters, Look look, double cap) {
    return look.px(Swatch.WIDTH + 4) + Math.min(cap, letters.width(entry.name()));
  }

  /** The scale's name, then its colours between their two end values. Returns its width. */
  private static double colourKey(
      List<Node> nodes, Colours key, Look look, double left, double top, double width) {
    Lettering letters = new Lettering(look.font(), look.ink());
    if (key.only.isPresent()) {
      String alike =
          letters.fit(key.scale.name(), width * 0.45) + ":  " + key.only.get() + " throughout";
      nodes.add(letters.line(alike, left, top, width));
      return letters.width(alike) + look.px(SPACING);
    }
    double gap = look.px(6);
    String start =
        letters.fit(key.scale.name(), width * 0.45) + ":  " + key.scale.format(key.span.min());
    String end = key.scale.format(key.span.max());
    nodes.add(letters.line(start, left, top, width));
    double x = left + letters.width(start) + gap;
    double length = Math.min(look.px(140), width * 0.25);
    boolean few = key.scale.kind() == Axis.Kind.WHOLE && key.span.length() < MOST_BLOCKS;
    int blocks = few ? Math.max(2, (int) key.span.length() + 1) : SHADES;
    for (int block = 0; block < blocks; block++) {
      double from = Math.rint(x + length * block / blocks);
      double to = Math.rint(x + length * (block + 1) / blocks);
      Rectangle shade =
          new Rectangle(from, Math.rint(top + look.px(2)), to - from, Math.rint(look.px(10)));
      shade.setFill(Look.heat(block / (blocks - 1.0)));
      nodes.add(shade);
    }
    nodes.add(letters.line(end, x + length + gap, top, width));
    return x - left + length + gap + letters.width(end) + look.px(SPACING);
  }

  private static Swatch.Form formOf(Curve curve) {
    return switch (curve.shape()) {
      case LINE, STEPS -> Swatch.Form.LINE;
      case MARKED_LINE -> Swatch.Form.MARKED_LINE;
      case POINTS -> Swatch.Form.MARKER;
      case COLUMNS -> Swatch.Form.BLOCK;
    };
  }
}
