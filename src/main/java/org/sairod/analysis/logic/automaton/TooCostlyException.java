package org.sairod.analysis.logic.automaton;

import org.sairod.model.BadInputException;
import org.sairod.text.Numbers;

/** A question whose formula is past one of the limits on the work of checking it. */
public final class TooCostlyException extends BadInputException {
  private static final long serialVersionUID = 1;

  private TooCostlyException(long limit, String what) {
    super(
        "formula",
        "it is too costly: it needs more than the limit of " + Numbers.count(limit) + " " + what,
        "Nest fewer temporal operators, or shorten the bounds of the inner ones");
  }

  /** Refuses if {@code needed} of {@code what} is over {@code limit}. */
  public static void requireAtMost(long needed, long limit, String what) {
    if (needed > limit) {
      throw new TooCostlyException(limit, what);
    }
  }
}
