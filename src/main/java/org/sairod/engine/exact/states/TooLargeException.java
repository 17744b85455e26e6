package org.sairod.engine.exact.states;

import org.sairod.model.BadInputException;
import org.sairod.model.Dynamics;
import org.sairod.text.Numbers;

/** The exact answer is out of reach on this machine. */
public final class TooLargeException extends BadInputException {
  private static final long serialVersionUID = 1;
  private static final int MOST_CELLS = 501_501;

  private final String reason;

  /** Takes the reason as a clause, such as "it would take about 3 hours". */
  public TooLargeException(String reason) {
    super(
        "population",
        "an exact answer is out of reach, as " + reason,
        "Simulate instead (--method simulate), or use a smaller group, no tests or a looser tolerance");
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }

  /** Whether the engine can number this group's states at all: to N = 1,000, or 142 with tests. */
  public static boolean isIndexable(Dynamics dynamics) {
    return Cells.count(dynamics) <= MOST_CELLS;
  }

  public static void requireIndexable(Dynamics dynamics) {
    if (!isIndexable(dynamics)) {
      throw new TooLargeException(
          "a group of " + Numbers.count(dynamics.population()) + " has too many states");
    }
  }
}
