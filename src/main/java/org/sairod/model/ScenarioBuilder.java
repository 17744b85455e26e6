package org.sairod.model;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Collects changes to a scenario, and judges them together in {@link #build}. */
public final class ScenarioBuilder {
  private String name = "";
  private String notes = "";
  private int population = 20;
  private int beds = 5;
  private List<Start> initial = List.of(Start.asymptomatic(5, 1));
  private Map<Parameter, Double> probabilities = new EnumMap<>(Probabilities.PAPER.given());
  private Rule meetings = new ConstantRule(5);
  private Rule tests = new ConstantRule(0);
  private Risk risk = Risk.DEFAULT;
  private int steps = 20;
  private String stepName = "step";
  private OptionalInt standsFor = OptionalInt.empty();

  ScenarioBuilder() {}

  ScenarioBuilder(Scenario from) {
    name = from.name();
    notes = from.notes();
    population = from.population();
    beds = from.beds();
    initial = from.initial();
    probabilities = new EnumMap<>(from.probabilities().given());
    meetings = from.meetings();
    tests = from.tests();
    risk = from.risk();
    steps = from.steps();
    stepName = from.stepName();
    standsFor = from.standsFor();
  }

  public ScenarioBuilder name(String value) {
    name = value;
    return this;
  }

  public ScenarioBuilder notes(String value) {
    notes = value;
    return this;
  }

  public ScenarioBuilder population(int value) {
    population = value;
    return this;
  }

  public ScenarioBuilder beds(int value) {
    beds = value;
    return this;
  }

  public ScenarioBuilder initial(List<Start> value) {
    initial = value;
    return this;
  }

  public ScenarioBuilder probabilities(Probabilities value) {
    probabilities = new EnumMap<>(value.given());
    return this;
  }

  public ScenarioBuilder meetings(Rule value) {
    meetings = value;
    return this;
  }

  public ScenarioBuilder tests(Rule value) {
    tests = value;
    return this;
  }

  public ScenarioBuilder risk(Risk value) {
    risk = value;
    return this;
  }

  public ScenarioBuilder steps(int value) {
    steps = value;
    return this;
  }

  public ScenarioBuilder stepName(String value) {
    stepName = value;
    return this;
  }

  public ScenarioBuilder standsFor(OptionalInt value) {
    standsFor = value;
    return this;
  }

  /** Sets one number. Meetings and tests become constant. */
  public ScenarioBuilder set(Parameter parameter, double value) {
    if (parameter.isProbability()) {
      probabilities.put(parameter, value);
      return this;
    }
    BadInputException.throwIfAny(parameter.check(value).stream().toList());
    return switch (parameter) {
      case MEETINGS -> meetings(new ConstantRule(value));
      case TESTS -> tests(new ConstantRule(value));
      case BEDS -> beds((int) value);
      case POPULATION -> population((int) value);
      case DEATH_THRESHOLD -> risk(new Risk.ShareDying(value));
      case AT_LEAST -> risk(new Risk.AtLeast(risk.of(), (int) value));
      case STEPS -> steps((int) value);
      default -> throw new AssertionError(parameter);
    };
  }

  /**
   * Makes the scenario.
   *
   * @throws BadInputException if it would not be valid
   */
  public Scenario build() {
    return new Scenario(
        name,
        notes,
        population,
        beds,
        initial,
        new Probabilities(probabilities),
        meetings,
        tests,
        risk,
        steps,
        stepName,
        standsFor);
  }
}
