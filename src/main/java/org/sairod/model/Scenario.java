package org.sairod.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Everything that one solve needs, and how to speak of it. A scenario that exists is valid.
 *
 * @param deathThreshold risk is the chance that at least this share of the group dies
 * @param steps the length of the curves
 * @param stepName what one step is called on axes, such as "day"
 * @param standsFor the larger population that the group represents, if it is a quantised one
 */
public record Scenario(
    String name,
    String notes,
    int population,
    int beds,
    List<Start> initial,
    Probabilities probabilities,
    Rule meetings,
    Rule tests,
    double deathThreshold,
    int steps,
    String stepName,
    OptionalInt standsFor) {

  public static final int MAX_POPULATION = 100_000_000;

  /** Lets three starts of 0.333333333333 each pass. */
  private static final double MIXTURE_SLACK = 1e-9;

  public Scenario {
    initial = List.copyOf(initial);
    List<Fault> faults = new ArrayList<>();
    Parameter.POPULATION.check(population).ifPresent(faults::add);
    Parameter.BEDS.check(beds).ifPresent(faults::add);
    checkStarts(initial, population, beds, faults);
    meetings.faults(Parameter.MEETINGS.range()).forEach(f -> faults.add(f.under("meetings")));
    tests.faults(Parameter.TESTS.range()).forEach(f -> faults.add(f.under("tests")));
    Parameter.DEATH_THRESHOLD.check(deathThreshold).ifPresent(faults::add);
    Parameter.STEPS.check(steps).ifPresent(faults::add);
    if (stepName.isBlank()) {
      faults.add(new Fault("stepName", "it is empty", "Give a word such as \"day\""));
    }
    if (standsFor.isPresent()) {
      Range.counts(population, MAX_POPULATION)
          .check("standsFor", standsFor.getAsInt())
          .ifPresent(faults::add);
    }
    BadInputException.throwIfAny(faults);
  }

  /** Starts from the paper's N=20, C=5, M=5, A₀=5, and the defaults of the file format. */
  public static ScenarioBuilder builder() {
    return new ScenarioBuilder();
  }

  public ScenarioBuilder toBuilder() {
    return new ScenarioBuilder(this);
  }

  /** Changes one number. Meetings and tests become constant. */
  public Scenario with(Parameter parameter, double value) {
    return toBuilder().set(parameter, value).build();
  }

  /** The same inputs without the words around them, equal whenever the outcome must be. */
  public Scenario unlabelled() {
    return toBuilder().name("").notes("").stepName("step").standsFor(OptionalInt.empty()).build();
  }

  /** The least number of deaths that counts toward the risk, worked out in decimal. */
  public int deathsAtRisk() {
    return BigDecimal.valueOf(deathThreshold)
        .multiply(BigDecimal.valueOf(population))
        .setScale(0, RoundingMode.CEILING)
        .intValue();
  }

  /** Whether Q and Ra need counting, which they do once anybody is tested or quarantined. */
  public boolean needsEightCompartments() {
    return tests.max() > 0 || initial.stream().anyMatch(start -> start.q() > 0);
  }

  public Dynamics dynamics() {
    return new Dynamics(population, beds, probabilities, needsEightCompartments());
  }

  public Policy policy() {
    return new Policy(meetings, tests);
  }

  /** The possible states at step 0 with their chances, in the compartments of {@link #dynamics}. */
  public Map<State, Double> startingStates() {
    return startingStates(needsEightCompartments());
  }

  /** The possible states at step 0 with their chances, which add up to 1. */
  public Map<State, Double> startingStates(boolean eightCompartments) {
    double total = initial.stream().mapToDouble(Start::probability).sum();
    Map<State, Double> states = new LinkedHashMap<>();
    for (Start start : initial) {
      State state = start.state(population);
      if (start.probability() > 0) {
        states.merge(
            eightCompartments ? state : state.withRaInR(),
            start.probability() / total,
            Double::sum);
      }
    }
    return states;
  }

  /** How many people each member of the group represents. */
  public double peoplePerMember() {
    return (double) standsFor.orElse(population) / population;
  }

  /** What is valid but probably not meant, as sentences. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (needsEightCompartments() && probabilities.quarantineHarms()) {
      warnings.add(
          "With these iota and upsilon a quarantined person is likelier to develop symptoms than one"
              + " who was never found, so testing can raise deaths. Their defaults leave the prognosis unchanged.");
    }
    if (peoplePerMember() > 1) {
      warnings.add(
          "Each of the "
              + Numbers.count(population)
              + " stands for "
              + Numbers.significant(peoplePerMember(), 6)
              + " people, so counts are good to ±"
              + Numbers.significant(peoplePerMember() / 2, 6)
              + " people, and chance plays a larger part than it would at the true size.");
    }
    return warnings;
  }

  private static void checkStarts(
      List<Start> initial, int population, int beds, List<Fault> faults) {
    if (initial.isEmpty()) {
      faults.add(new Fault("initial", "there is no starting state", "Add one, such as {\"A\": 1}"));
      return;
    }
    int faultsBefore = faults.size();
    for (int index = 0; index < initial.size(); index++) {
      checkStart("initial[" + index + "]", initial.get(index), population, beds, faults);
    }
    double total = initial.stream().mapToDouble(Start::probability).sum();
    if (faults.size() == faultsBefore && Math.abs(total - 1) > MIXTURE_SLACK) {
      faults.add(
          new Fault(
              "initial",
              "the probabilities of the starting states add up to " + Numbers.plain(total),
              "Make them add up to 1"));
    }
  }

  private static void checkStart(
      String at, Start start, int population, int beds, List<Fault> faults) {
    State state = start.state(population);
    for (Compartment compartment : Compartment.values()) {
      if (compartment != Compartment.S) {
        Range.counts(0, MAX_POPULATION)
            .check(at + "." + compartment.symbol(), state.count(compartment))
            .ifPresent(faults::add);
      }
    }
    Range.PROBABILITY.check(at + ".probability", start.probability()).ifPresent(faults::add);
    if (population > 0 && start.placed() > population) {
      faults.add(
          new Fault(
              at,
              "it counts "
                  + Numbers.count(start.placed())
                  + " people, but the population is "
                  + Numbers.count(population),
              "Lower its counts, or raise the population"));
    }
    if (beds >= 0 && start.o() > beds) {
      faults.add(
          new Fault(
              at + ".O",
              start.o() + " in hospital is more than beds, " + beds,
              "Lower O, or add beds"));
    }
  }
}
