package org.sairod.engine.exact;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sairod.engine.Monitor;
import org.sairod.engine.exact.states.Distribution;
import org.sairod.engine.exact.states.Heap;
import org.sairod.model.Dynamics;
import org.sairod.model.History;
import org.sairod.model.Memory;
import org.sairod.model.Policy;
import org.sairod.model.State;
import org.sairod.model.TransitionLaw;

/**
 * Finds the end of a chain too slow to step through. The counts have no cycles but self-loops, so
 * one pass in topological order does it: each state hands its mass on as if it were sure to move.
 * While a run waits in a state, its history soon stops changing or comes round again, and the rest
 * of the wait is a geometric sum.
 */
final class JumpChain<M extends Memory<M>> {
  private final Dynamics dynamics;
  private final int step;
  private final double cutoff;
  private final TreeMap<Long, Map<State, Map<History<M>, Double>>> byDepth = new TreeMap<>();
  private final Map<History<M>, Map<State, Double>> settled = new LinkedHashMap<>();
  private final Map<M, Double> decided = new LinkedHashMap<>();
  private final DoubleSummaryStatistics mass = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics refusals = new DoubleSummaryStatistics();

  private JumpChain(Dynamics dynamics, int step, double cutoff) {
    this.dynamics = dynamics;
    this.step = step;
    this.cutoff = cutoff;
  }

  /**
   * Where the parts end, without the jumps that carry less than {@code cutoff}.
   *
   * @param step a step from which the law is stationary
   */
  static <M extends Memory<M>> JumpChain<M> settle(
      Dynamics dynamics,
      Map<History<M>, Distribution> parts,
      int step,
      double cutoff,
      Monitor monitor) {
    JumpChain<M> chain = new JumpChain<>(dynamics, step, cutoff);
    parts.forEach(
        (history, part) -> part.forEach((state, chance) -> chain.add(state, history, chance)));
    while (!chain.byDepth.isEmpty()) {
      chain
          .byDepth
          .pollFirstEntry()
          .getValue()
          .forEach(
              (state, masses) -> {
                monitor.checkCancelled();
                Heap.requireRoom();
                chain.leave(state, masses);
              });
    }
    return chain;
  }

  Map<History<M>, Map<State, Double>> settled() {
    return settled;
  }

  Map<M, Double> decided() {
    return decided;
  }

  /** All that is settled or decided. */
  double mass() {
    return mass.getSum();
  }

  /** The expected requests for a bed that are refused on the way. */
  double refusals() {
    return refusals.getSum();
  }

  private void leave(State state, Map<History<M>, Double> masses) {
    Map<List<Double>, Map<History<M>, Double>> byCommands = new LinkedHashMap<>();
    masses.forEach(
        (first, arrived) ->
            stepsSpent(state, first, arrived)
                .forEach(
                    (history, steps) -> {
                      Policy policy = history.policy();
                      byCommands
                          .computeIfAbsent(
                              List.of(
                                  policy.meetings().valueAt(step, state),
                                  policy.tests().valueAt(step, state)),
                              unused -> new LinkedHashMap<>())
                          .merge(history, steps, Double::sum);
                    }));
    for (Map<History<M>, Double> spent : byCommands.values()) {
      double steps = spent.values().stream().mapToDouble(Double::doubleValue).sum();
      refusals.accept(steps * dynamics.ward().refusals(state));
      new TransitionLaw(dynamics, cutoff / steps)
          .row(state, spent.keySet().iterator().next().policy(), step)
          .forEach(
              (next, chance) -> {
                if (!next.equals(state)) {
                  spent.forEach((history, part) -> add(next, history.after(next), part * chance));
                }
              });
    }
  }

  /** The expected steps that this mass spends in the state, under each history. */
  private Map<History<M>, Double> stepsSpent(State state, History<M> first, double arrived) {
    Map<History<M>, Double> spent = new LinkedHashMap<>();
    List<Double> logsOfStaying = new ArrayList<>();
    History<M> history = first;
    double waiting = arrived;
    while (!spent.containsKey(history)) {
      if (end(state, history, waiting)) {
        return spent;
      }
      spent.put(history, waiting);
      double moves = dynamics.chanceOfAnyMove(state, history.policy(), step);
      logsOfStaying.add(Math.log1p(-moves));
      waiting *= 1 - moves;
      history = history.after(state);
    }
    List<History<M>> path = List.copyOf(spent.keySet());
    int loop = path.indexOf(history);
    double leaves =
        -Math.expm1(
            logsOfStaying.subList(loop, path.size()).stream()
                .mapToDouble(Double::doubleValue)
                .reduce(0, Double::sum));
    // A chance of leaving that underflows loses its mass, which the error bound then counts.
    path.subList(loop, path.size())
        .forEach(
            each ->
                spent.compute(
                    each,
                    (same, once) ->
                        once == null || leaves < Double.MIN_NORMAL ? null : once / leaves));
    return spent;
  }

  private void add(State state, History<M> history, double chance) {
    if (!end(state, history, chance)) {
      byDepth
          .computeIfAbsent(state.depth(), depth -> new LinkedHashMap<>())
          .computeIfAbsent(state, unused -> new LinkedHashMap<>(2))
          .merge(history, chance, Double::sum);
    }
  }

  /** Books the mass if its run has come to an end, and tells whether it has. */
  private boolean end(State state, History<M> history, double chance) {
    if (history.isDecided()) {
      decided.merge(history.kept(), chance, Double::sum);
    } else if (dynamics.isFinal(state, history.policy(), step)) {
      settled
          .computeIfAbsent(history, unused -> new LinkedHashMap<>())
          .merge(state, chance, Double::sum);
    } else {
      return false;
    }
    mass.accept(chance);
    return true;
  }
}
