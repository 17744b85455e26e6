package org.sairod.engine.exact.states;

import org.sairod.model.BadInputException;

/** The exact answer is out of reach on this machine. */
public final class TooLargeException extends BadInputException {
  private static final long serialVersionUID = 1;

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
}
