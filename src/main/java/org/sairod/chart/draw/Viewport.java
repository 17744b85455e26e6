package org.sairod.chart.draw;

import org.sairod.chart.Axis;
import org.sairod.chart.Bars;
import org.sairod.chart.Curve;
import org.sairod.chart.Guide;
import org.sairod.chart.HeatMap;
import org.sairod.chart.Panel;
import org.sairod.chart.Point;

/** The part of a panel's plane that is on show. */
record Viewport(Span x, Span y) {
  private static final int TICKS_WHEN_ROUNDING = 10;
  private static final double DEEPEST_ZOOM = 1e-6;
  private static final double GROWTH = 0.3;

  /** All of the panel's data. */
  static Viewport of(Panel panel) {
    Extent xs = new Extent();
    Extent ys = new Extent();
    for (Curve curve : panel.all(Curve.class)) {
      for (Point point : curve.points()) {
        xs.add(point.x());
        ys.add(point.y());
        ys.add(point.low());
        ys.add(point.high());
      }
    }
    for (Bars bars : panel.all(Bars.class)) {
      for (Bars.Bar bar : bars.bars()) {
        xs.add(bar.from());
        xs.add(bar.to());
      }
    }
    for (Guide guide : panel.all(Guide.class)) {
      (guide.vertical() ? xs : ys).add(guide.value());
    }
    for (HeatMap map : panel.all(HeatMap.class)) {
      for (HeatMap.Cell cell : map.cells()) {
        xs.add(cell.x() - 0.5);
        xs.add(cell.x() + 0.5);
        ys.add(cell.y() - 0.5);
        ys.add(cell.y() + 0.5);
      }
    }

    boolean bars = !panel.all(Bars.class).isEmpty();
    return new Viewport(span(panel.x(), xs, bars), span(panel.y(), ys, false));
  }

  /** The range of a heat map's colours. */
  static Span coloursOf(HeatMap map) {
    Extent values = new Extent();
    map.cells().forEach(cell -> values.add(cell.value()));
    return span(map.scale(), values, map.scale().kind() != Axis.Kind.WHOLE);
  }

  /** This view if it shows {@code other}; else one that does, with room for further growth. */
  Viewport grownTo(Viewport other, Panel panel) {
    Span up = y.union(other.y);
    if (other.y.max() > y.max()) {
      double most =
          panel.y().max().orElse(panel.y().kind() == Axis.Kind.PROBABILITY ? 1 : Double.MAX_VALUE);
      up = new Span(up.min(), Math.max(up.max(), Math.min(most, up.at(1 + GROWTH))));
    }
    return new Viewport(x.union(other.x), up);
  }

  /** Kept inside {@code whole}, and wide enough to hold a tick on each of the panel's axes. */
  Viewport within(Viewport whole, Panel panel) {
    return new Viewport(
        x.within(whole.x, shortest(panel.x(), whole.x)),
        y.within(whole.y, shortest(panel.y(), whole.y)));
  }

  private static double shortest(Axis axis, Span whole) {
    return Ticks.onWholeNumbers(axis) ? 1 : whole.length() * DEEPEST_ZOOM;
  }

  /** The least and the greatest of some values, leaving out those that are not finite. */
  private static final class Extent {
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    void add(double value) {
      if ((value < min || value > max) && Double.isFinite(value)) {
        min = Math.min(min, value);
        max = Math.max(max, value);
      }
    }

    boolean isEmpty() {
      return min > max;
    }
  }

  private static Span span(Axis axis, Extent data, boolean rounded) {
    if (axis.kind() == Axis.Kind.CATEGORY) {
      return new Span(
          axis.min().orElse(-0.5), axis.max().orElse(Math.max(1, axis.categories().size()) - 0.5));
    }
    double min = axis.min().orElse(data.isEmpty() ? 0 : data.min);
    double max = axis.max().orElse(data.isEmpty() ? min : data.max);
    if (max - min <= Math.max(1e-300, 1e-12 * Math.abs(max))) {
      return around(axis, min);
    }
    Span span = new Span(min, max);
    return rounded
        ? span.roundedOut(axis, Ticks.unit(axis, span.length() / TICKS_WHEN_ROUNDING))
        : span;
  }

  /** A span for data that all have one value. */
  private static Span around(Axis axis, double value) {
    double reach = value == 0 || Ticks.onWholeNumbers(axis) ? 1 : Math.abs(value) / 10;
    boolean floor = value == 0 || axis.min().isPresent();
    return new Span(floor ? value : value - reach, value + reach);
  }
}
