package org.sairod.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sairod.engine.Group;
import org.sairod.engine.Outcome;
import org.sairod.engine.Quantity;
import org.sairod.model.Numbers;
import org.sairod.model.Scenario;

/** The headline figures of an outcome. Counts are in people, also where N stands for more. */
public enum Metric {
  RISK(
      "risk",
      Unit.PROBABILITY,
      "The chance that deaths reach the threshold by the time the outbreak is over."),
  DEATHS("deaths", Unit.PEOPLE, "The mean number of dead when the outbreak is over."),
  INFECTED(
      "infected",
      Unit.PEOPLE,
      "The mean number who have had the infection when the outbreak is over."),
  BEDS_FULL(
      "bedsFull",
      Unit.PROBABILITY,
      "The highest chance, at any one of the steps shown, that every bed is taken. A freed bed stays empty for a step, so a large hospital under strain may seldom be exactly full."),
  MEETINGS(
      "meanMeetings",
      Unit.MEETINGS,
      "Meetings per person per step, averaged over the steps shown.");

  /** What a figure counts. */
  public enum Unit {
    PROBABILITY,
    PEOPLE,
    MEETINGS
  }

  private final String key;
  private final Unit unit;
  private final String help;

  Metric(String key, Unit unit, String help) {
    this.key = key;
    this.unit = unit;
    this.help = help;
  }

  public static Optional<Metric> named(String key) {
    return Arrays.stream(values()).filter(metric -> metric.key.equalsIgnoreCase(key)).findFirst();
  }

  /** The name in files, JSON and on the command line. */
  public String key() {
    return key;
  }

  public Unit unit() {
    return unit;
  }

  public String help() {
    return help;
  }

  public String label(Scenario scenario) {
    return switch (this) {
      case RISK ->
          "Risk of "
              + Numbers.count(Math.round(scenario.deathsAtRisk() * scenario.peoplePerMember()))
              + "+ deaths";
      case DEATHS -> "Expected deaths";
      case INFECTED -> "Expected ever infected";
      case BEDS_FULL -> "Beds full, worst " + scenario.stepName();
      case MEETINGS -> "Average meetings";
    };
  }

  public Quantity of(Scenario scenario, Outcome outcome) {
    double people = scenario.peoplePerMember();
    return switch (this) {
      case RISK -> outcome.steady().risk();
      case DEATHS -> outcome.steady().of(Group.D).mean().times(people);
      case INFECTED ->
          outcome.steady().of(Group.S).mean().subtractedFrom(scenario.population()).times(people);
      case BEDS_FULL -> highest(outcome.steps().stream().map(Outcome.Step::bedsFull).toList());
      // The command at the last step drawn acts beyond the chart, so it does not count.
      case MEETINGS ->
          average(
              outcome.steps().stream()
                  .limit(Math.max(1, scenario.steps()))
                  .map(Outcome.Step::meetings)
                  .toList());
    };
  }

  /** A value of this figure, in about three digits. */
  public String format(double value) {
    if (unit == Unit.PROBABILITY) {
      return Numbers.percent(value);
    }
    return Math.abs(value) >= 1000
        ? Numbers.count(Math.round(value))
        : Numbers.significant(value, 3);
  }

  private static Quantity highest(List<Quantity> all) {
    return combine(part -> all.stream().mapToDouble(part).max().orElseThrow());
  }

  private static Quantity average(List<Quantity> all) {
    return combine(part -> all.stream().mapToDouble(part).average().orElseThrow());
  }

  private static Quantity combine(ToDoubleFunction<ToDoubleFunction<Quantity>> over) {
    return new Quantity(
        over.applyAsDouble(Quantity::value),
        over.applyAsDouble(Quantity::low),
        over.applyAsDouble(Quantity::high));
  }
}
