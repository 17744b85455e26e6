package org.sairod.analysis.chain;

import static org.sairod.model.Compartment.A;
import static org.sairod.model.Compartment.D;
import static org.sairod.model.Compartment.I;
import static org.sairod.model.Compartment.O;
import static org.sairod.model.Compartment.Q;
import static org.sairod.model.Compartment.R;
import static org.sairod.model.Compartment.RA;
import static org.sairod.model.Compartment.S;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sairod.engine.Accuracy;
import org.sairod.engine.Outcome;
import org.sairod.engine.Quantity;
import org.sairod.engine.ReportedCompartment;
import org.sairod.model.Compartment;
import org.sairod.model.ConstantRule;
import org.sairod.model.Parameter;
import org.sairod.model.Rule;
import org.sairod.model.Scenario;
import org.sairod.text.Numbers;
import org.sairod.words.Quote;
import org.sairod.words.Unit;

/**
 * What the flow diagram shows: the compartments in use with their expected counts at one step, and
 * the ways between them.
 */
public record Flows(
    String title, Map<Compartment, Quantity> people, List<Way> ways, Accuracy accuracy) {

  /**
   * One arrow.
   *
   * @param labels what decides its chance, such as "δ = 0.25"
   * @param open whether anybody can take it
   */
  public record Way(Compartment from, Compartment to, List<String> labels, boolean open) {}

  public Flows {
    people = Map.copyOf(people);
    ways = List.copyOf(ways);
  }

  /** The diagram at {@code step}, or at the outcome's last step if that is earlier. */
  public static Flows of(Scenario scenario, Outcome outcome, int step) {
    int shown = Math.min(step, outcome.steps().size() - 1);
    Outcome.Step now = outcome.steps().get(shown);
    Map<Compartment, Quantity> people = new EnumMap<>(Compartment.class);
    List.of(S, A, I, O, D, R)
        .forEach(each -> people.put(each, mean(now, ReportedCompartment.of(each))));
    if (scenario.needsEightCompartments()) {
      Quantity recovered = mean(now, ReportedCompartment.RECOVERED);
      Quantity diagnosed =
          recoveredAfterDiagnosis(scenario, outcome, shown).limitedTo(0, recovered.high());
      people.putAll(
          Map.of(
              Q,
              mean(now, ReportedCompartment.Q),
              R,
              diagnosed,
              RA,
              recovered.minus(diagnosed).limitedTo(0, recovered.high())));
    }
    people.replaceAll((compartment, members) -> members.times(scenario.peoplePerMember()));
    return new Flows(
        "Expected people at " + scenario.stepName().strip() + " " + shown + ", and their flows",
        people,
        ways(scenario),
        outcome.accuracy());
  }

  /** The expected count of a compartment that is in use, in words. */
  public String count(Compartment compartment) {
    return Quote.of(Objects.requireNonNull(people.get(compartment)), Unit.AMOUNT, accuracy)
        .inTable();
  }

  /** An outcome has R and Ra together, but the mean flow into R is linear in I, O and Q. */
  private static Quantity recoveredAfterDiagnosis(Scenario scenario, Outcome outcome, int step) {
    Quantity recovered =
        Quantity.certain(
            scenario.initial().stream()
                .mapToDouble(start -> start.r() * start.probability())
                .sum());
    for (Outcome.Step earlier : outcome.steps().subList(0, step)) {
      recovered =
          recovered
              .plus(mean(earlier, ReportedCompartment.I).times(Parameter.MU.valueIn(scenario)))
              .plus(mean(earlier, ReportedCompartment.O).times(Parameter.XI.valueIn(scenario)))
              .plus(
                  mean(earlier, ReportedCompartment.Q).times(Parameter.UPSILON.valueIn(scenario)));
    }
    return recovered;
  }

  private static Quantity mean(Outcome.Step step, ReportedCompartment compartment) {
    return step.of(compartment).mean();
  }

  private static List<Way> ways(Scenario scenario) {
    boolean eight = scenario.needsEightCompartments();
    List<Way> ways = new ArrayList<>();
    ways.add(with(way(scenario, S, A, Parameter.OMEGA), "M", scenario.meetings()));
    ways.add(way(scenario, A, I, Parameter.DELTA));
    ways.add(way(scenario, A, eight ? RA : R, Parameter.BETA));
    ways.add(way(scenario, I, R, Parameter.MU));
    ways.add(way(scenario, I, D, Parameter.ALPHA));
    ways.add(
        with(
            way(scenario, I, O, Parameter.PSI),
            "C",
            inPeople(new ConstantRule(scenario.beds()), scenario)));
    ways.add(way(scenario, O, R, Parameter.XI));
    ways.add(way(scenario, O, D, Parameter.SIGMA));
    if (eight) {
      ways.add(
          with(way(scenario, A, Q, Parameter.GAMMA), "t", inPeople(scenario.tests(), scenario)));
      ways.add(way(scenario, Q, I, Parameter.IOTA));
      ways.add(way(scenario, Q, R, Parameter.UPSILON));
    }
    return ways;
  }

  private static Way way(Scenario scenario, Compartment from, Compartment to, Parameter chance) {
    double value = chance.valueIn(scenario);
    return new Way(
        from, to, List.of(chance.symbol() + " = " + Numbers.significant(value, 3)), value > 0);
  }

  private static Rule inPeople(Rule ofMembers, Scenario scenario) {
    return ofMembers.mapValues(members -> Math.rint(members * scenario.peoplePerMember()));
  }

  /** The way, with the command or the limit that also governs it. */
  private static Way with(Way way, String symbol, Rule rule) {
    String values =
        Numbers.plain(rule.min())
            + (rule.max() > rule.min() ? "–" + Numbers.plain(rule.max()) : "");
    return new Way(
        way.from(),
        way.to(),
        List.of(way.labels().get(0), symbol + " = " + values),
        way.open() && rule.max() > 0);
  }
}
