package org.sairod.engine.exact;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.sairod.engine.Monitor;
import org.sairod.engine.exact.states.Distribution;
import org.sairod.engine.exact.states.Heap;
import org.sairod.model.Dynamics;
import org.sairod.model.Policy;
import org.sairod.model.State;
import org.sairod.model.TransitionLaw;

/**
 * Finds the steady state of a chain too slow to step through. The chain has no cycles but
 * self-loops, so one pass in topological order does it: each state hands its mass on as if it were
 * sure to move.
 */
final class JumpChain {
  /** Where the chain ends, and the expected requests for a bed that are refused on the way. */
  record End(Distribution distribution, double refusals) {}

  private JumpChain() {}

  /**
   * Where {@code from} ends, without the jumps that carry less than {@code cutoff}.
   *
   * @param step a step from which the policy is stationary
   */
  static End settle(Distribution from, Policy policy, int step, double cutoff, Monitor monitor) {
    Dynamics dynamics = from.dynamics();
    TreeMap<Long, Map<State, Double>> byDepth = new TreeMap<>();
    from.forEach((state, chance) -> add(byDepth, state, chance));
    Map<State, Double> settled = new LinkedHashMap<>();
    DoubleSummaryStatistics refusals = new DoubleSummaryStatistics();
    while (!byDepth.isEmpty()) {
      byDepth
          .pollFirstEntry()
          .getValue()
          .forEach(
              (state, mass) -> {
                monitor.checkCancelled();
                Heap.requireRoom();
                double meetings = policy.meetings().valueAt(step, state);
                int tests = (int) policy.tests().valueAt(step, state);
                double moves = dynamics.chanceOfAnyMove(state, meetings, tests);
                if (dynamics.isFinal(state, policy, step)) {
                  settled.put(state, mass);
                } else if (moves > 0) {
                  // The state lasts 1 / moves steps on average.
                  refusals.accept(mass * dynamics.refusals(state) / moves);
                  new TransitionLaw(dynamics, cutoff * moves / mass)
                      .row(state, meetings, tests)
                      .forEach(
                          (next, chance) -> {
                            if (!next.equals(state)) {
                              add(byDepth, next, mass * (chance / moves));
                            }
                          });
                }
              });
    }
    return new End(from.with(settled), refusals.getSum());
  }

  private static void add(Map<Long, Map<State, Double>> byDepth, State state, double chance) {
    byDepth
        .computeIfAbsent(state.depth(), depth -> new LinkedHashMap<>())
        .merge(state, chance, Double::sum);
  }
}
