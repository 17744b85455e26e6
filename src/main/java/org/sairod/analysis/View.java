package org.sairod.analysis;

import java.util.Optional;

/**
 * What a file opens on.
 *
 * @param chart the key of the one chart to enlarge in the Explore tab, or empty for all four
 */
public record View(Page page, Optional<String> chart) {
  public static final View DEFAULT = new View(Page.EXPLORE, Optional.empty());

  /** The window's tabs. In a file each goes by its name in lower case. */
  public enum Page {
    EXPLORE,
    SWEEP,
    QUESTIONS,
    POLICY,
    MODEL
  }
}
