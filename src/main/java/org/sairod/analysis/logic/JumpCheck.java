package org.sairod.analysis.logic;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.sairod.analysis.logic.automaton.Residual;
import org.sairod.engine.Monitor;
import org.sairod.engine.exact.states.Distribution;
import org.sairod.engine.exact.states.Heap;
import org.sairod.model.Dynamics;
import org.sairod.model.Policy;
import org.sairod.model.State;
import org.sairod.model.TransitionLaw;

/**
 * Finishes a check on a chain too slow to step through, in one pass in topological order. While a
 * run waits in a state its residual soon stops changing, and from then on the wait does not matter.
 */
final class JumpCheck {
  private static final long MOST_ENTRIES = Heap.SIZE / 1000;

  private final Dynamics dynamics;
  private final Policy policy;
  private final int step;
  private final double cutoff;
  private final TreeMap<Long, Map<State, Map<Residual, Double>>> byDepth = new TreeMap<>();
  private long entries;
  private double holds;
  private double fails;

  /** The policy must be stationary from {@code step}. Jumps under {@code cutoff} are dropped. */
  JumpCheck(Dynamics dynamics, Policy policy, int step, double cutoff) {
    this.dynamics = dynamics;
    this.policy = policy;
    this.step = step;
    this.cutoff = cutoff;
  }

  /**
   * Takes distributions by what is owed after their states were read. The caller bounds the loss.
   */
  Split settle(Map<Residual, Distribution> open, Monitor monitor) {
    open.forEach((owed, part) -> part.forEach((state, mass) -> add(state, owed, mass)));
    while (!byDepth.isEmpty()) {
      byDepth
          .pollFirstEntry()
          .getValue()
          .forEach(
              (state, masses) -> {
                monitor.checkCancelled();
                entries -= masses.size();
                leave(state, masses);
              });
    }
    return new Split(holds, fails, 0);
  }

  private void leave(State state, Map<Residual, Double> masses) {
    double meetings = policy.meetings().valueAt(step, state);
    int tests = (int) policy.tests().valueAt(step, state);
    double moves = dynamics.chanceOfAnyMove(state, meetings, tests);
    if (moves == 0) {
      return;
    }
    Map<Residual, Double> leaving = new LinkedHashMap<>();
    masses.forEach(
        (first, mass) -> {
          Residual owed = first;
          double waiting = mass;
          while (!owed.after(state).equals(owed)) {
            leaving.merge(owed, waiting * moves, Double::sum);
            waiting *= 1 - moves;
            owed = owed.after(state);
          }
          leaving.merge(owed, waiting, Double::sum);
        });
    double mass = masses.values().stream().mapToDouble(Double::doubleValue).sum();
    new TransitionLaw(dynamics, cutoff * moves / mass)
        .row(state, meetings, tests)
        .forEach(
            (next, chance) -> {
              if (!next.equals(state)) {
                leaving.forEach((owed, part) -> add(next, owed.after(next), part * chance / moves));
              }
            });
  }

  private void add(State state, Residual owed, double mass) {
    if (owed.isDecided() || dynamics.isFinal(state, policy, step)) {
      if (owed.isMetByStayingIn(state)) {
        holds += mass;
      } else {
        fails += mass;
      }
      return;
    }
    Map<Residual, Double> masses =
        byDepth
            .computeIfAbsent(state.depth(), depth -> new LinkedHashMap<>())
            .computeIfAbsent(state, unused -> new LinkedHashMap<>(2));
    if (!masses.containsKey(owed) && ++entries > MOST_ENTRIES) {
      throw Heap.exhausted();
    }
    masses.merge(owed, mass, Double::sum);
  }
}
