package org.sairod.chart.draw.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import org.sairod.chart.Curve;
import org.sairod.chart.Pen;
import org.sairod.chart.Point;
import org.sairod.chart.Status;
import org.sairod.chart.draw.style.Look;
import org.sairod.chart.draw.style.Marks;

/** Paints curves: all bands first, then all lines, then the markers. */
record CurvePainter(GraphicsContext graphics, Mapping mapping, Look look) {
  private static final double BAND_OPACITY = 0.17;
  private static final double COLUMN_FILL = 0.85;
  private static final double STRIPE = 7;
  private static final double SMALL_PLOT = 120;

  /** Markers closer than this would run together, so a line that dense goes without. */
  private static final double MARKER_ROOM = 5;

  void paint(List<Curve> curves) {
    List<Outline> outlines = curves.stream().map(Outline::of).toList();
    List<Outline> lines =
        outlines.stream().filter(each -> each.curve().shape().isJoined()).toList();
    curves.stream().filter(curve -> curve.shape() == Curve.Shape.COLUMNS).forEach(this::columns);
    lines.forEach(this::band);
    // Solid lines go underneath, where they show through the gaps of those that run along them.
    coinciding(lines).stream()
        .sorted(
            Comparator.comparing(
                group -> group.size() == 1 && group.get(0).curve().pen().dash() != Pen.Dash.SOLID))
        .forEach(this::lines);
    outlines.forEach(this::markers);
  }

  /** The curves in groups, each of which would be drawn on the same pixels. */
  private List<List<Outline>> coinciding(List<Outline> lines) {
    List<List<Outline>> groups = new ArrayList<>();
    for (Outline line : lines) {
      groups.stream()
          .filter(group -> coincide(group.get(0).curve(), line.curve()))
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(line), () -> groups.add(new ArrayList<>(List.of(line))));
    }
    return groups;
  }

  private boolean coincide(Curve one, Curve other) {
    if (one.shape() != other.shape() || one.points().size() != other.points().size()) {
      return false;
    }
    for (int index = 0; index < one.points().size(); index++) {
      Point a = one.points().get(index);
      Point b = other.points().get(index);
      if (a.x() != b.x()
          || a.status().hasValue() != b.status().hasValue()
          || Math.abs(mapping.y(a.y()) - mapping.y(b.y())) > look.px(1)) {
        return false;
      }
    }
    return true;
  }

  /** Curves that coincide take turns along their common line, so that each colour shows. */
  private void lines(List<Outline> group) {
    Marks marks = new Marks(graphics, look);
    for (int turn = 0; turn < group.size(); turn++) {
      Curve curve = group.get(turn).curve();
      marks.usePen(curve.pen());
      if (Math.min(mapping.width(), mapping.height()) < look.px(SMALL_PLOT)) {
        graphics.setLineWidth(look.px(1.5));
      }
      if (group.size() > 1) {
        double stripe = look.px(STRIPE);
        graphics.setLineWidth(look.px(2.5));
        graphics.setLineDashes(stripe, stripe * (group.size() - 1));
        graphics.setLineDashOffset(stripe * (group.size() - turn));
      }
      for (List<Point> stretch : group.get(turn).stretches()) {
        Trace trace = Trace.of(stretch, curve.shape(), Point::y, mapping);
        graphics.strokePolyline(trace.xs(), trace.ys(), trace.size());
      }
    }
  }

  private void band(Outline line) {
    Curve curve = line.curve();
    if (line.stretches().stream().flatMap(List::stream).noneMatch(this::hasVisibleBand)) {
      return;
    }
    graphics.setFill(look.colour(curve.pen().hue()).deriveColor(0, 1, 1, BAND_OPACITY));
    for (List<Point> stretch : line.stretches()) {
      Trace outline =
          Trace.of(stretch, curve.shape(), Point::high, mapping)
              .closedBy(Trace.of(stretch, curve.shape(), Point::low, mapping));
      graphics.fillPolygon(outline.xs(), outline.ys(), outline.size());
    }
  }

  private void columns(Curve curve) {
    double reach = COLUMN_FILL * (mapping.x(curve.columnWidth()) - mapping.x(0)) / 2;
    graphics.setFill(look.colour(curve.pen().hue()));
    new Marks(graphics, look).useStroke(look.ink(), 1);
    for (Point point : curve.points()) {
      double x = mapping.x(point.x());
      double top = mapping.y(point.y());
      graphics.fillRect(x - reach, top, 2 * reach, mapping.y(0) - top);
      if (point.estimate() && !point.value().isLostInError() && hasVisibleBand(point)) {
        graphics.strokeLine(x, mapping.y(point.low()), x, mapping.y(point.high()));
      }
    }
  }

  private boolean hasVisibleBand(Point point) {
    return mapping.y(point.low()) - mapping.y(point.high()) > look.px(1);
  }

  private void markers(Outline outline) {
    Curve curve = outline.curve();
    Marks marks = new Marks(graphics, look);
    List<Point> candidates =
        curve.shape().isMarked() || curve.points().size() == 1 ? curve.points() : outline.gaps();
    List<Point> shown =
        candidates.stream().filter(point -> mapping.view().x().contains(point.x())).toList();
    boolean marked =
        switch (curve.shape()) {
          case POINTS -> true;
          case MARKED_LINE -> shown.size() * look.px(MARKER_ROOM) < mapping.width();
          case LINE, STEPS -> curve.points().size() == 1;
          case COLUMNS -> false;
        };
    for (Point point : shown) {
      double x = mapping.x(point.x());
      if (point.status() == Status.INVALID) {
        marks.cross(look.colour(curve.pen().hue()), x, mapping.height() - look.px(5), look.px(3));
      } else if (point.status() == Status.PENDING) {
        marks.useStroke(look.rule(), 1);
        graphics.strokeOval(x - look.px(2), mapping.height() - look.px(7), look.px(4), look.px(4));
      } else if (marked) {
        graphics.setGlobalAlpha(point.status() == Status.GREYED ? 0.35 : 1);
        if (curve.shape() == Curve.Shape.POINTS && hasVisibleBand(point)) {
          marks.useStroke(look.colour(curve.pen().hue()), 1.2);
          graphics.strokeLine(x, mapping.y(point.low()), x, mapping.y(point.high()));
        }
        marks.marker(
            curve.pen(), x, mapping.y(point.y()), curve.shape() == Curve.Shape.POINTS ? 1.2 : 1);
        graphics.setGlobalAlpha(1);
      }
    }
  }
}
