package org.sairod.chart;

import java.util.EnumSet;
import java.util.List;

/** How a series looks. Series differ in more than colour, so that print and every eye can tell. */
public record Pen(Hue hue, Dash dash, Marker marker) {
  private static final List<Hue> HUES = List.copyOf(EnumSet.range(Hue.BLUE, Hue.INK));
  private static final List<Marker> MARKERS =
      List.copyOf(EnumSet.range(Marker.CIRCLE, Marker.DIAMOND));

  /** The Okabe–Ito colours without their yellow, which is lost on white, and a grey. */
  public enum Hue {
    BLUE,
    VERMILION,
    GREEN,
    ORANGE,
    PURPLE,
    SKY,
    /** Black on a light ground, and white on a dark one. */
    INK,
    GREY
  }

  /** The pattern of a line. */
  public enum Dash {
    SOLID,
    DASHED,
    DOTTED,
    DASH_DOT,
    LONG_DASHED,
    DASH_DOT_DOT,
    SPARSE
  }

  /** The symbol of a point. */
  public enum Marker {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND,
    /** A large open circle, which singles out a point and leaves what is under it visible. */
    RING
  }

  /** The pen of the series with this index. The first 49 differ in hue or dash. */
  public static Pen of(int index) {
    return new Pen(
        nth(HUES, index),
        nth(List.of(Dash.values()), index + index / HUES.size()),
        nth(MARKERS, index));
  }

  public Pen with(Hue value) {
    return new Pen(value, dash, marker);
  }

  public Pen with(Dash value) {
    return new Pen(hue, value, marker);
  }

  public Pen with(Marker value) {
    return new Pen(hue, dash, value);
  }

  private static <T> T nth(List<T> cycle, int index) {
    return cycle.get(index % cycle.size());
  }
}
