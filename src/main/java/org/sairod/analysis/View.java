package org.sairod.analysis;

import java.util.Optional;

/**
 * What a file opens on.
 *
 * @param chart the key of the one chart to enlarge in the Explore tab, or empty for all four
 * @param logScale whether the Explore tab's charts have a logarithmic y axis
 * @param group the name of the one linked group that results are shown for, or empty for all
 *     together
 */
public record View(Page page, Optional<String> chart, boolean logScale, Optional<String> group) {
  public static final View DEFAULT = new View(Page.EXPLORE, Optional.empty(), false);

  public View(Page page, Optional<String> chart, boolean logScale) {
    this(page, chart, logScale, Optional.empty());
  }

  public View withGroup(Optional<String> value) {
    return new View(page, chart, logScale, value);
  }

  public View withPage(Page value) {
    return new View(value, chart, logScale, group);
  }

  public View withChart(Optional<String> value) {
    return new View(page, value, logScale, group);
  }

  public View withLogScale(boolean value) {
    return new View(page, chart, value, group);
  }

  /** The window's tabs. In a file each goes by its name in lower case. */
  public enum Page {
    EXPLORE,
    SWEEP,
    QUESTIONS,
    POLICY,
    MODEL,
    DATA
  }
}
