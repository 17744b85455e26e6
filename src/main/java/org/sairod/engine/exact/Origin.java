package org.sairod.engine.exact;

import org.sairod.model.Memory;
import org.sairod.model.Risk;
import org.sairod.model.Scenario;
import org.sairod.model.State;
import org.sairod.model.Trait;

/**
 * What must be remembered of a run's start, since its later states do not show it. Starts that
 * agree on it are solved together, and most scenarios have only one.
 *
 * @param over how many had recovered or died before the outbreak
 * @param spared how many had never been infected, if the risk counts infections; otherwise 0
 */
record Origin(int over, int spared) implements Memory.Constant<Origin> {
  static Origin of(Scenario scenario, State start) {
    return new Origin(
        start.count(Trait.OVER),
        scenario.risk().of() == Risk.Harm.INFECTIONS ? start.count(Trait.SPARED) : 0);
  }

  @Override
  public Origin after(State state) {
    return this;
  }
}
