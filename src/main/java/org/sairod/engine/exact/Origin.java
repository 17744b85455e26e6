package org.sairod.engine.exact;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sairod.model.Risk;
import org.sairod.model.Scenario;
import org.sairod.model.State;
import org.sairod.model.Trait;

/**
 * What must be remembered of a run's start, since its later states do not show it. Starts that
 * agree on it are solved together, and most scenarios have only one.
 *
 * @param over how many had recovered or died before the outbreak
 * @param susceptible how many were susceptible, if the risk counts infections; otherwise 0
 */
record Origin(int over, int susceptible) {
  /** The scenario's starting states with their chances, by origin. */
  static Map<Origin, Map<State, Double>> of(Scenario scenario) {
    boolean infections = scenario.risk().of() == Risk.Harm.INFECTIONS;
    Map<Origin, Map<State, Double>> starts = new LinkedHashMap<>();
    scenario
        .startingStates()
        .forEach(
            (start, chance) ->
                starts
                    .computeIfAbsent(
                        new Origin(start.count(Trait.OVER), infections ? start.s() : 0),
                        unused -> new LinkedHashMap<>())
                    .put(start, chance));
    return starts;
  }
}
