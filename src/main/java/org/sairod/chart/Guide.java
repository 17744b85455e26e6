package org.sairod.chart;

/** A reference line across the panel, such as a cap, with its name written beside it. */
public record Guide(String name, boolean vertical, double value) implements Layer {

  public static Guide atX(double x, String name) {
    return new Guide(name, true, x);
  }

  public static Guide atY(double y, String name) {
    return new Guide(name, false, y);
  }
}
