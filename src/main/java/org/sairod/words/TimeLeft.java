package org.sairod.words;

import java.util.Optional;
import org.sairod.text.Numbers;

/** How long work has still to run, if it keeps its pace. */
public final class TimeLeft {
  /** Before this the pace says little. */
  private static final double LEAST_SECONDS = 2;

  private TimeLeft() {}

  /** Such as "about 3 minutes left". Empty until the pace is known. */
  public static Optional<String> after(double seconds, double fractionDone) {
    return seconds < LEAST_SECONDS || fractionDone <= 0 || fractionDone >= 1
        ? Optional.empty()
        : Optional.of(
            "about " + Numbers.duration(seconds * (1 - fractionDone) / fractionDone) + " left");
  }
}
