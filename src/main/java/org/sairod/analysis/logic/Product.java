package org.sairod.analysis.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sairod.analysis.logic.automaton.Automaton;
import org.sairod.analysis.logic.automaton.Residual;
import org.sairod.engine.Monitor;
import org.sairod.engine.exact.states.Heap;
import org.sairod.engine.exact.states.StateSpace;
import org.sairod.engine.exact.states.TooLargeException;
import org.sairod.model.Dynamics;
import org.sairod.model.Policy;
import org.sairod.model.Scenario;
import org.sairod.model.State;
import org.sairod.text.Numbers;

/**
 * Every possible state, paired with the residuals that a run from any start can owe at each step.
 * After an opening, in which deadlines run out and rules stop reading the step, the same residuals
 * recur for ever.
 */
final class Product {
  private final Scenario scenario;
  private final Monitor monitor;
  private final StateSpace space;
  private final Residual start;
  private final int[] letters;
  private final BitSet finals = new BitSet();
  private final List<Set<Residual>> opening = new ArrayList<>();
  private final Set<Residual> recurring = new LinkedHashSet<>();

  /**
   * Lays the product out.
   *
   * @throws TooLargeException if a pass over it would take more than {@code mostWork}
   */
  Product(Automaton automaton, Scenario scenario, double mostWork, Monitor monitor) {
    this.scenario = scenario;
    this.monitor = monitor;
    Dynamics dynamics = scenario.dynamics();
    Policy policy = scenario.policy();
    requireAffordable(0, 1, mostWork);
    space = new StateSpace(dynamics);
    start = automaton.start();
    letters = new int[space.size()];
    for (int index = 0; index < letters.length; index++) {
      State state = space.state(index);
      letters[index] = automaton.letter(state);
      finals.set(index, dynamics.isFinal(state, policy, policy.stationaryFrom()));
    }
    unroll(Arrays.stream(letters).distinct().toArray(), mostWork);
  }

  Scenario scenario() {
    return scenario;
  }

  Monitor monitor() {
    return monitor;
  }

  StateSpace space() {
    return space;
  }

  Residual start() {
    return start;
  }

  int letter(int state) {
    return letters[state];
  }

  /** Whether the state is never left once the opening is over. */
  boolean isFinal(int state) {
    return finals.get(state);
  }

  /** For each step of the opening, what can be owed before its state is read. */
  List<Set<Residual>> opening() {
    return opening;
  }

  /** What can be owed at any later step. */
  Set<Residual> recurring() {
    return recurring;
  }

  /** About how many values a check passes through: a sweep for each residual at each step. */
  private double work(long openingSweeps, int recurringResiduals) {
    double sweeps = openingSweeps + 4.0 * scenario.population() * recurringResiduals;
    return sweeps * StateSpace.backwardSize(scenario.dynamics());
  }

  private void unroll(int[] alphabet, double mostWork) {
    int stationaryFrom = scenario.policy().stationaryFrom();
    Map<Set<Residual>, Integer> firstSeen = new HashMap<>();
    Set<Residual> layer = Set.of(start);
    long sweeps = 0;
    while (!firstSeen.containsKey(layer)) {
      monitor.checkCancelled();
      if (opening.size() >= stationaryFrom) {
        firstSeen.put(layer, opening.size());
      }
      opening.add(layer);
      sweeps += layer.size();
      layer = after(layer, alphabet);
      requireAffordable(sweeps, layer.size(), mostWork);
    }
    List<Set<Residual>> cycle = opening.subList(firstSeen.get(layer), opening.size());
    cycle.forEach(recurring::addAll);
    cycle.clear();
    requireAffordable(sweeps, recurring.size(), mostWork);
  }

  private static Set<Residual> after(Set<Residual> layer, int[] alphabet) {
    Set<Residual> next = new LinkedHashSet<>();
    for (Residual owed : layer) {
      for (int letter : alphabet) {
        if (!owed.after(letter).isDecided()) {
          next.add(owed.after(letter));
        }
      }
      Automaton.requireFewAtOnce(next.size());
    }
    return next;
  }

  private void requireAffordable(long sweeps, int residuals, double mostWork) {
    double states = StateSpace.count(scenario.dynamics());
    if (work(sweeps, residuals) > mostWork || 64 * states * residuals > Heap.SIZE) {
      throw new TooLargeException(
          "asking this from each of "
              + Numbers.significant(states, 3)
              + " states is past the limit on time and memory");
    }
  }
}
