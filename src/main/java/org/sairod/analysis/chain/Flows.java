package org.sairod.analysis.chain;

import static org.sairod.model.Sairod.R;
import static org.sairod.model.Sairod.RA;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sairod.engine.Accuracy;
import org.sairod.engine.Outcome;
import org.sairod.engine.Quantity;
import org.sairod.engine.ReportedCompartment;
import org.sairod.model.Compartment;
import org.sairod.model.ConstantRule;
import org.sairod.model.Flow;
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
    Map<Compartment, Quantity> people = new LinkedHashMap<>();
    scenario
        .model()
        .compartments()
        .forEach(each -> people.put(each, mean(now, ReportedCompartment.of(each))));
    if (scenario.model().uses(RA)) {
      Quantity recovered = mean(now, ReportedCompartment.RECOVERED);
      Quantity diagnosed =
          recoveredAfterDiagnosis(scenario, outcome, shown).limitedTo(0, recovered.high());
      people.put(R, diagnosed);
      people.put(RA, recovered.minus(diagnosed).limitedTo(0, recovered.high()));
    }
    people.replaceAll((compartment, members) -> members.times(scenario.peoplePerMember()));
    return new Flows(
        "Expected people at " + scenario.stepName().strip() + " " + shown + ", and their flows",
        people,
        scenario.model().flows().stream().map(flow -> way(scenario, flow)).toList(),
        outcome.accuracy());
  }

  /** The expected count of a compartment that is in use, in words. */
  public String count(Compartment compartment) {
    return Quote.of(Objects.requireNonNull(people.get(compartment)), Unit.AMOUNT, accuracy)
        .inTable();
  }

  /** An outcome has R and Ra together, but the mean flow into R is linear in the counts. */
  private static Quantity recoveredAfterDiagnosis(Scenario scenario, Outcome outcome, int step) {
    Quantity recovered =
        Quantity.certain(
            scenario.initial().stream()
                .mapToDouble(start -> start.count(R) * start.probability())
                .sum());
    for (Flow flow : scenario.model().flows()) {
      if (flow.to() == R) {
        for (Outcome.Step earlier : outcome.steps().subList(0, step)) {
          recovered =
              recovered.plus(
                  mean(earlier, ReportedCompartment.of(flow.from()))
                      .times(flow.chance().valueIn(scenario)));
        }
      }
    }
    return recovered;
  }

  private static Quantity mean(Outcome.Step step, ReportedCompartment compartment) {
    return step.of(compartment).mean();
  }

  private static Way way(Scenario scenario, Flow flow) {
    double value = flow.chance().valueIn(scenario);
    Way way =
        new Way(
            flow.from(),
            flow.to(),
            List.of(flow.chance().symbol() + " = " + Numbers.significant(value, 3)),
            value > 0);
    return switch (flow.kind()) {
      case PROGRESSION -> way;
      case INFECTION -> with(way, "M", scenario.meetings());
      case ADMISSION -> with(way, "C", inPeople(new ConstantRule(scenario.beds()), scenario));
      case DETECTION -> with(way, "t", inPeople(scenario.tests(), scenario));
    };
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
