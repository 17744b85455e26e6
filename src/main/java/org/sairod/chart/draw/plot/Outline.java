package org.sairod.chart.draw.plot;

import java.util.ArrayList;
import java.util.List;
import org.sairod.chart.Curve;
import org.sairod.chart.Point;

/**
 * The points that give a curve its shape. Most of a long curve is level, and painting reads its
 * points several times.
 *
 * @param stretches the unbroken runs of two or more points with values
 * @param gaps the points without a value
 */
record Outline(Curve curve, List<List<Point>> stretches, List<Point> gaps) {
  /** Some level points stay, or a zoomed line would end millions of pixels out of view. */
  private static final int LONGEST_LEVEL = 64;

  static Outline of(Curve curve) {
    List<Point> points = curve.points();
    List<List<Point>> stretches = new ArrayList<>();
    List<Point> gaps = new ArrayList<>();
    List<Point> stretch = new ArrayList<>();
    for (int index = 0; index < points.size(); index++) {
      Point point = points.get(index);
      if (!point.status().hasValue()) {
        gaps.add(point);
        stretches.add(stretch);
        stretch = new ArrayList<>();
      } else if (index % LONGEST_LEVEL == 0
          || index == points.size() - 1
          || !level(points.get(index - 1), point)
          || !level(point, points.get(index + 1))) {
        stretch.add(point);
      }
    }
    stretches.add(stretch);
    stretches.removeIf(run -> run.size() < 2);
    return new Outline(curve, stretches, gaps);
  }

  /** False if either has no value, since that is a NaN. */
  private static boolean level(Point one, Point other) {
    return one.y() == other.y() && one.low() == other.low() && one.high() == other.high();
  }
}
