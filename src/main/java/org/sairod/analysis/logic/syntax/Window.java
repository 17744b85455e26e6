package org.sairod.analysis.logic.syntax;

/** The steps ahead that a temporal operator looks at, both ends included. */
public record Window(int from, int to) {
  /** As {@code to}: no end. */
  public static final int FOR_EVER = Integer.MAX_VALUE;

  public static final Window UNBOUNDED = new Window(0, FOR_EVER);

  /** The furthest step that a bound may name. */
  public static final int MAX_STEP = 10_000;

  public boolean ends() {
    return to != FOR_EVER;
  }

  /** What is left of the window a step later; it must reach that far. */
  public Window later() {
    return new Window(Math.max(0, from - 1), ends() ? to - 1 : to);
  }
}
