package org.sairod.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Any model's transition probabilities, a row at a time. Written to be read: the fast engines are
 * tested against it. Every draw uses the counts at the start of the step, and given the state the
 * compartments' outflows are independent, so a row is their convolution.
 */
public final class TransitionLaw {
  /** The state if only some people moved, and the chance that they move so. */
  private record Partial(State state, double chance) {}

  private final Dynamics dynamics;
  private final double cutoff;

  /** Gives every successor that has a chance. */
  public TransitionLaw(Dynamics dynamics) {
    this(dynamics, 0);
  }

  /** Leaves out combinations of flows whose chance is under {@code cutoff}. */
  public TransitionLaw(Dynamics dynamics, double cutoff) {
    this.dynamics = dynamics;
    this.cutoff = cutoff;
  }

  /** The next state's distribution under the policy's commands at {@code step}. */
  public Map<State, Double> row(State from, Policy policy, int step) {
    return row(
        from, policy.meetings().valueAt(step, from), (int) policy.tests().valueAt(step, from));
  }

  /** The next state's distribution, in an order that depends on the arguments alone. */
  public Map<State, Double> row(State from, double meetings, int tests) {
    Map<State, Double> row = Map.of(from, 1.0);
    // Downstream first, where the counts are small, so that the row grows late.
    for (int k = dynamics.model().compartments().size() - 1; k >= 0; k--) {
      Compartment source = dynamics.model().compartments().get(k);
      if (from.count(source) > 0) {
        row = convolve(row, from, leaving(source, from, meetings, tests));
      }
    }
    return row;
  }

  private List<Partial> leaving(Compartment source, State from, double meetings, int tests) {
    Exits exits =
        source == dynamics.infection().from() ? infections(from, meetings) : dynamics.exits(source);
    Optional<Flow> detection =
        dynamics.model().only(Flow.Kind.DETECTION).filter(flow -> flow.from() == source);
    int people = from.count(source);
    int free = dynamics.freeBeds(from);
    List<Partial> all = new ArrayList<>();
    if (detection.isEmpty()) {
      split(exits, 0, people, free, new Partial(from, 1), all::add);
      return all;
    }
    double[] positives = dynamics.positives(from, tests);
    for (int found = 0; found < positives.length; found++) {
      int others = people - found;
      split(
          exits.whenFoundBy(detection.get()),
          0,
          found,
          free,
          new Partial(from, positives[found]),
          isolated -> split(exits, 0, others, free, isolated, all::add));
    }
    return all;
  }

  private Exits infections(State from, double meetings) {
    double chance = dynamics.infectionChance(from, meetings);
    Flow flow = dynamics.infection();
    return new Exits(flow.from(), List.of(new Exits.Way(flow, chance)), 1 - chance);
  }

  /** The multinomial law of {@code people} who take none of the ways before {@code index}. */
  private void split(
      Exits exits, int index, int people, int freeBeds, Partial soFar, Consumer<Partial> found) {
    if (index == exits.ways().size()) {
      found.accept(soFar);
      return;
    }
    Exits.Way way = exits.ways().get(index);
    double[] taking = Chances.binomial(people, way.chance(), exits.after(index));
    for (int count = 0; count <= people; count++) {
      double chance = soFar.chance() * taking[count];
      if (chance > cutoff) {
        int moved = way.needsBed() ? Math.min(count, freeBeds) : count;
        State state = soFar.state().moved(way.flow(), moved);
        split(exits, index + 1, people - count, freeBeds, new Partial(state, chance), found);
      }
    }
  }

  private Map<State, Double> convolve(
      Map<State, Double> states, State from, List<Partial> outflows) {
    Map<State, Double> next = new LinkedHashMap<>();
    states.forEach(
        (state, chance) -> {
          for (Partial outflow : outflows) {
            if (chance * outflow.chance() > cutoff) {
              next.merge(
                  state.movedAs(from, outflow.state()), chance * outflow.chance(), Double::sum);
            }
          }
        });
    return next;
  }
}
