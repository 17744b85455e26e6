package org.sairod.chart;

import java.util.List;

/**
 * A series of points. Curves with the same name share one legend entry.
 *
 * @param points in rising order of x, unless the shape is {@link Shape#POINTS}
 */
public record Curve(String name, Pen pen, Shape shape, List<Point> points) implements Layer {

  /** How the points are joined. A point without a value leaves a gap. */
  public enum Shape {
    /** Straight lines, over a band from each point's low to its high. */
    LINE,
    /** Each value holds until the next x, and so does the band. */
    STEPS,
    /** Straight lines with a marker on each point, over the band. */
    MARKED_LINE,
    /** Markers alone, with a whisker from low to high. */
    POINTS,
    /** An upright bar at each of some evenly spaced x, with a whisker from low to high. */
    COLUMNS;

    public boolean isJoined() {
      return this != POINTS && this != COLUMNS;
    }

    public boolean isMarked() {
      return this == MARKED_LINE || this == POINTS;
    }
  }

  public Curve {
    points = List.copyOf(points);
  }

  /** How much of the x axis each point has to itself, as a column. */
  public double columnWidth() {
    return points.size() < 2 ? 1 : points.get(1).x() - points.get(0).x();
  }
}
