package org.sairod.analysis.chain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.sairod.engine.Monitor;
import org.sairod.engine.exact.forward.ForwardStep;
import org.sairod.engine.exact.states.Distribution;
import org.sairod.engine.exact.states.StateSpace;
import org.sairod.model.Dynamics;
import org.sairod.model.Rule;
import org.sairod.model.Scenario;

/**
 * How large a scenario's chain is.
 *
 * @param arrangements the ways to share the people among the compartments, C(N+n−1, N)
 * @param possible those of them that keep the bed limit
 * @param reachable those that a run from the start can visit; empty above {@link #MOST_COUNTED}
 */
public record StateCounts(
    int compartments, BigInteger arrangements, BigInteger possible, OptionalInt reachable) {

  /** The most possible states among which the reachable ones are counted. */
  public static final int MOST_COUNTED = 5_000_000;

  /** Without the reachable states, which take time. */
  public static StateCounts of(Scenario scenario) {
    int compartments = scenario.model().compartments().size();
    BigInteger all = ways(scenario.population(), compartments);
    BigInteger overfull = ways(scenario.population() - scenario.beds() - 1, compartments);
    return new StateCounts(compartments, all, all.subtract(overfull), OptionalInt.empty());
  }

  public static StateCounts withReachable(Scenario scenario, Monitor monitor) {
    StateCounts counts = of(scenario);
    Dynamics support = Support.dynamics(scenario);
    if (StateSpace.count(support) > MOST_COUNTED || !StateSpace.fits(support)) {
      return counts;
    }
    int reachable = new Search(scenario, new StateSpace(support), monitor).count();
    return new StateCounts(
        counts.compartments, counts.arrangements, counts.possible, OptionalInt.of(reachable));
  }

  private static BigInteger ways(int people, int parts) {
    BigInteger ways = people < 0 ? BigInteger.ZERO : BigInteger.ONE;
    for (int k = 1; k < parts; k++) {
      ways = ways.multiply(BigInteger.valueOf((long) people + k)).divide(BigInteger.valueOf(k));
    }
    return ways;
  }

  /** Breadth first, a whole set of states at a time, under the law's {@link Support}. */
  private static final class Search {
    private final Scenario scenario;
    private final StateSpace space;
    private final ForwardStep forward;
    private final Monitor monitor;

    Search(Scenario scenario, StateSpace space, Monitor monitor) {
      this.scenario = scenario;
      this.space = space;
      this.monitor = monitor;
      forward = new ForwardStep(space.dynamics());
    }

    int count() {
      int stationaryFrom = scenario.policy().stationaryFrom();
      BitSet frontier = new BitSet();
      scenario.startingStates().keySet().forEach(start -> frontier.set(space.indexOf(start)));
      BitSet reached = new BitSet();
      // A state that was left under an earlier rule must be left again under the last one.
      BitSet leftForGood = new BitSet();
      boolean steady = false;
      for (int step = 0; !frontier.isEmpty(); step++) {
        reached.or(frontier);
        if (step >= stationaryFrom) {
          leftForGood.or(frontier);
        }
        BitSet next =
            (steady && actsAsBefore(frontier, step))
                ? (BitSet) frontier.clone()
                : successors(frontier, step);
        steady = next.equals(frontier);
        frontier.clear();
        frontier.or(next);
        frontier.andNot(leftForGood);
        monitor.progress((double) reached.cardinality() / space.size());
      }
      return reached.cardinality();
    }

    /** Most steps of a long schedule repeat the one before, and need not be taken again. */
    private boolean actsAsBefore(BitSet states, int step) {
      monitor.checkCancelled();
      List<Rule> rules = List.of(scenario.meetings(), scenario.tests());
      return states.stream()
          .mapToObj(space::state)
          .allMatch(
              state ->
                  rules.stream()
                      .allMatch(
                          rule -> rule.valueAt(step, state) == rule.valueAt(step - 1, state)));
    }

    private BitSet successors(BitSet states, int step) {
      double[] ones = new double[space.size()];
      states.stream().forEach(state -> ones[state] = 1);
      List<Distribution> moved = new ArrayList<>();
      space
          .distribution(ones)
          .split(state -> scenario.meetings().valueAt(step, state) > 0)
          .forEach(
              (meeting, part) ->
                  moved.add(
                      forward.apply(part, Support.policy(scenario, meeting), step, 0, monitor)));
      double[] weights = space.vector(Distribution.sum(moved));
      BitSet successors = new BitSet();
      for (int state = 0; state < weights.length; state++) {
        successors.set(state, weights[state] > 0);
      }
      return successors;
    }
  }
}
