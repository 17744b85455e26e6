package org.sairod.model;

import java.util.HashSet;
import java.util.LinkedHashMap;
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
  public static final int LONGEST_WAY = Sairod.MODEL.compartments().size();

  private final Scenario scenario;
  private final Dynamics dynamics;
  private final List<State> starts;
  private final boolean spreads;

  /** Where a person can go from each compartment in one step. */
  private final Map<Compartment, Set<Compartment>> ways = new LinkedHashMap<>();

  public Limits(Scenario scenario) {
    this.scenario = scenario;
    dynamics = scenario.dynamics();
    starts = List.copyOf(scenario.startingStates().keySet());
    spreads = Parameter.OMEGA.valueIn(scenario) > 0 && scenario.meetings().max() > 0;
    Sairod.MODEL.flows().stream()
        .filter(this::isOpen)
        .forEach(
            flow ->
                ways.computeIfAbsent(flow.from(), unused -> new HashSet<>())
                    .add(reported(flow.to())));
  }

  /** No run has more by this step. */
  public int most(Risk.Harm harm, int step) {
    if (harm == Risk.Harm.INFECTIONS) {
      return step == 0 ? 0 : highest(start -> exposed(start, Sairod.S));
    }
    return most(Sairod.D, step);
  }

  /** No run has more in this compartment at this step. R stands for Ra too. */
  public int most(Compartment compartment, int step) {
    List<Compartment> sources =
        Sairod.MODEL.compartments().stream()
            .filter(from -> leads(reported(from), compartment, step))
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
    boolean admits = dynamics.chance(Parameter.PSI) > 0;
    return scenario.beds() <= (admits ? mostPatients() : highest(State::o));
  }

  /**
   * From no state are more requests for a bed expected to be refused. It is infinite where somebody
   * may wait for ever.
   */
  public double mostRefusals() {
    double asks = dynamics.chance(Parameter.PSI);
    double patients = mostPatients();
    if (asks == 0 || patients <= scenario.beds()) {
      return 0;
    }
    // Each asks only for as long as they are ill. And after a step with a refusal every bed has
    // been given out, which the patients' stays can do only so often.
    double requests = asks / dynamics.exits(Sairod.I).leaves(false);
    double stay = 1 + 1 / dynamics.exits(Sairod.O).leaves(false);
    return patients * Math.min(requests, patients * stay / scenario.beds());
  }

  private int mostPatients() {
    return highest(start -> exposed(start, Sairod.S) + start.count(Trait.INFECTED));
  }

  /** Those of a compartment whom the infection can reach. */
  private int exposed(State start, Compartment compartment) {
    return compartment == Sairod.S && !(spreads && start.count(Trait.INFECTIOUS) > 0)
        ? 0
        : start.count(compartment);
  }

  private int highest(ToIntFunction<State> count) {
    return starts.stream().mapToInt(count).max().orElseThrow();
  }

  private boolean isOpen(Flow flow) {
    return flow.chance().valueIn(scenario) > 0
        && switch (flow.kind()) {
          case PROGRESSION, INFECTION -> true;
          case ADMISSION -> scenario.beds() > 0;
          case DETECTION -> scenario.tests().max() > 0;
        };
  }

  private static Compartment reported(Compartment compartment) {
    return compartment == Sairod.RA ? Sairod.R : compartment;
  }

  private boolean leads(Compartment from, Compartment to, int steps) {
    return from == to
        || (steps > 0
            && ways.getOrDefault(from, Set.of()).stream()
                .anyMatch(next -> leads(next, to, steps - 1)));
  }
}
