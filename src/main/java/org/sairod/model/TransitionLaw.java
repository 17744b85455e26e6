package org.sairod.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The paper's transition probabilities, a row at a time. Written to be read: the fast engines are
 * tested against it. Every draw uses the counts at the start of the step, and given the state the
 * compartments' outflows are independent, so a row is their convolution.
 */
public final class TransitionLaw {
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
    row = convolve(row, leavingSymptomatic(from));
    row = convolve(row, leavingHospital(from));
    row = convolve(row, leavingQuarantine(from));
    row = convolve(row, leavingAsymptomatic(from, tests));
    return convolve(row, infections(from, meetings));
  }

  /** A change in each compartment's count, and its chance. */
  private record Flow(int s, int a, int i, int r, int o, int d, int q, int ra, double chance) {
    State applyTo(State x) {
      return new State(
          x.s() + s, x.a() + a, x.i() + i, x.r() + r, x.o() + o, x.d() + d, x.q() + q, x.ra() + ra);
    }
  }

  /** How many take the first and the second of three ways, and the chance of that. */
  private record Split(int first, int second, double chance) {}

  private List<Flow> infections(State from, double meetings) {
    double g = dynamics.infectionChance(from.a(), from.mixing(), meetings);
    List<Flow> flows = new ArrayList<>();
    for (Split split : splits(from.s(), g, 0, 1 - g)) {
      int infected = split.first();
      flows.add(new Flow(-infected, infected, 0, 0, 0, 0, 0, 0, split.chance()));
    }
    return flows;
  }

  /**
   * A positive goes to I on developing symptoms and otherwise to Q; the rest go their usual ways.
   */
  private List<Flow> leavingAsymptomatic(State from, int tests) {
    Dynamics.Asymptomatic one = dynamics.asymptomatic();
    double[] positives =
        Chances.positives(from.undiagnosed(), from.a(), tests, dynamics.sensitivity());
    List<Flow> flows = new ArrayList<>();
    for (int found = 0; found < positives.length; found++) {
      for (Split positive : splits(found, one.sickens(), 0, one.recovers() + one.stays())) {
        for (Split others : splits(from.a() - found, one.sickens(), one.recovers(), one.stays())) {
          int sick = positive.first() + others.first();
          int quarantined = found - positive.first();
          int recovered = others.second();
          int unseen = dynamics.eightCompartments() ? recovered : 0;
          double chance = positives[found] * positive.chance() * others.chance();
          flows.add(
              new Flow(
                  0,
                  -sick - quarantined - recovered,
                  sick,
                  recovered - unseen,
                  0,
                  0,
                  quarantined,
                  unseen,
                  chance));
        }
      }
    }
    return flows;
  }

  /**
   * Only beds that are free at the start of the step are given out; the others asking stay in I.
   */
  private List<Flow> leavingSymptomatic(State from) {
    Dynamics.Symptomatic one = dynamics.symptomatic();
    List<Flow> flows = new ArrayList<>();
    for (Split out : splits(from.i(), one.recovers(), one.dies(), one.asksForBed() + one.stays())) {
      int left = out.first() + out.second();
      for (Split asking : splits(from.i() - left, one.asksForBed(), 0, one.stays())) {
        int admitted = Math.min(asking.first(), dynamics.beds() - from.o());
        flows.add(
            new Flow(
                0,
                0,
                -left - admitted,
                out.first(),
                admitted,
                out.second(),
                0,
                0,
                out.chance() * asking.chance()));
      }
    }
    return flows;
  }

  private List<Flow> leavingHospital(State from) {
    Dynamics.Hospitalised one = dynamics.hospitalised();
    return splits(from.o(), one.recovers(), one.dies(), one.stays()).stream()
        .map(
            out ->
                new Flow(
                    0,
                    0,
                    0,
                    out.first(),
                    -out.first() - out.second(),
                    out.second(),
                    0,
                    0,
                    out.chance()))
        .toList();
  }

  private List<Flow> leavingQuarantine(State from) {
    Dynamics.Quarantined one = dynamics.quarantined();
    return splits(from.q(), one.sickens(), one.recovers(), one.stays()).stream()
        .map(
            out ->
                new Flow(
                    0,
                    0,
                    out.first(),
                    out.second(),
                    0,
                    0,
                    -out.first() - out.second(),
                    0,
                    out.chance()))
        .toList();
  }

  /** The multinomial law of {@code people} who each take one of three ways, with these odds. */
  private List<Split> splits(int people, double first, double second, double third) {
    List<Split> splits = new ArrayList<>();
    double[] firsts = Chances.binomial(people, first, second + third);
    for (int x = 0; x <= people; x++) {
      if (firsts[x] > cutoff) {
        double[] seconds = Chances.binomial(people - x, second, third);
        for (int y = 0; x + y <= people; y++) {
          if (firsts[x] * seconds[y] > cutoff) {
            splits.add(new Split(x, y, firsts[x] * seconds[y]));
          }
        }
      }
    }
    return splits;
  }

  private Map<State, Double> convolve(Map<State, Double> states, List<Flow> flows) {
    Map<State, Double> next = new LinkedHashMap<>();
    states.forEach(
        (state, chance) -> {
          for (Flow flow : flows) {
            if (chance * flow.chance() > cutoff) {
              next.merge(flow.applyTo(state), chance * flow.chance(), Double::sum);
            }
          }
        });
    return next;
  }
}
