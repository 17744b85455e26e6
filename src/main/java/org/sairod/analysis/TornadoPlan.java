package org.sairod.analysis;

import org.sairod.model.BadInputException;
import org.sairod.model.Range;

/**
 * How far a figure moves when each parameter in turn moves down and up.
 *
 * @param change the move, as a share of the parameter's value
 */
public record TornadoPlan(Metric metric, double change) {
  public static final Range CHANGES = new Range(0.001, 1, false);

  public TornadoPlan {
    BadInputException.throwIfAny(CHANGES.check("change", change).stream().toList());
  }
}
