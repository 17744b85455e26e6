package org.sairod.model;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * What a scenario rules out, read from which chances are 0. An engine finds a small chance only to
 * within its error, so this is how a result comes to be called impossible. The limits are safe, but
 * not always reached.
 */
public final class Limits {

  /** By this step everybody can have got wherever they ever can. */
  public static final int LONGEST_WAY = Compartment.values().length;

  private final Scenario scenario;
  private final Dynamics dynamics;
  private final List<State> starts;
  private final boolean spreads;

  /** Where a person can go from each compartment in one step. */
  private final Map<Compartment, Set<Compartment>> ways = new EnumMap<>(Compartment.class);

  public Limits(Scenario scenario) {
    this.scenario = scenario;
    dynamics = scenario.dynamics();
    starts = List.copyOf(scenario.startingStates().keySet());
    spreads = Parameter.OMEGA.valueIn(scenario) > 0 && scenario.meetings().max() > 0;
    addWay(Compartment.S, Compartment.A, Parameter.OMEGA);
    addWay(Compartment.A, Compartment.I, Parameter.DELTA);
    addWay(Compartment.A, Compartment.R, Parameter.BETA);
    addWay(Compartment.I, Compartment.R, Parameter.MU);
    addWay(Compartment.I, Compartment.D, Parameter.ALPHA);
    addWay(Compartment.O, Compartment.R, Parameter.XI);
    addWay(Compartment.O, Compartment.D, Parameter.SIGMA);
    addWay(Compartment.Q, Compartment.I, Parameter.IOTA);
    addWay(Compartment.Q, Compartment.R, Parameter.UPSILON);
    if (scenario.beds() > 0) {
      addWay(Compartment.I, Compartment.O, Parameter.PSI);
    }
    if (scenario.tests().max() > 0) {
      addWay(Compartment.A, Compartment.Q, Parameter.GAMMA);
    }
  }

  /** No run has more by this step. */
  public int most(Risk.Harm harm, int step) {
    if (harm == Risk.Harm.INFECTIONS) {
      return step == 0 ? 0 : highest(start -> exposed(start, Compartment.S));
    }
    return most(Compartment.D, step);
  }

  /** No run has more in this compartment at this step. R stands for Ra too. */
  public int most(Compartment compartment, int step) {
    List<Compartment> sources =
        Arrays.stream(Compartment.values())
            .filter(from -> leads(from == Compartment.RA ? Compartment.R : from, compartment, step))
            .toList();
    return highest(
        start ->
            sources.stream()
                .mapToInt(from -> from == compartment ? start.count(from) : exposed(start, from))
                .sum());
  }

  /** No run has fewer. */
  public int fewest(Risk.Harm harm) {
    return harm == Risk.Harm.DEATHS ? -highest(start -> -start.d()) : 0;
  }

  /** The risk by this step, if it is certainly 0 or certainly 1. */
  public OptionalDouble settledRisk(int step) {
    Risk.Harm harm = scenario.risk().of();
    int threshold = scenario.membersAtRisk();
    if (threshold <= fewest(harm)) {
      return OptionalDouble.of(1);
    }
    return threshold > most(harm, step) ? OptionalDouble.of(0) : OptionalDouble.empty();
  }

  /** Whether every bed can be taken at once. */
  public boolean bedsCanFill() {
    boolean admits = dynamics.symptomatic().asksForBed() > 0;
    return scenario.beds() <= (admits ? mostPatients() : highest(State::o));
  }

  /**
   * From no state are more requests for a bed expected to be refused. It is infinite where somebody
   * may wait for ever.
   */
  public double mostRefusals() {
    Dynamics.Symptomatic ill = dynamics.symptomatic();
    double patients = mostPatients();
    if (ill.asksForBed() == 0 || patients <= scenario.beds()) {
      return 0;
    }
    // Each asks only for as long as they are ill. And after a step with a refusal every bed has
    // been given out, which the patients' stays can do only so often.
    double requests = ill.asksForBed() / (ill.recovers() + ill.dies());
    double stay = 1 + 1 / (dynamics.hospitalised().dies() + dynamics.hospitalised().recovers());
    return patients * Math.min(requests, patients * stay / scenario.beds());
  }

  private int mostPatients() {
    return highest(start -> exposed(start, Compartment.S) + start.infected());
  }

  /** Those of a compartment whom the infection can reach. */
  private int exposed(State start, Compartment compartment) {
    return compartment == Compartment.S && !(spreads && start.a() > 0)
        ? 0
        : start.count(compartment);
  }

  private int highest(ToIntFunction<State> count) {
    return starts.stream().mapToInt(count).max().orElseThrow();
  }

  private void addWay(Compartment from, Compartment to, Parameter chance) {
    if (chance.valueIn(scenario) > 0) {
      ways.computeIfAbsent(from, unused -> EnumSet.noneOf(Compartment.class)).add(to);
    }
  }

  private boolean leads(Compartment from, Compartment to, int steps) {
    return from == to
        || (steps > 0
            && ways.getOrDefault(from, Set.of()).stream()
                .anyMatch(next -> leads(next, to, steps - 1)));
  }
}
