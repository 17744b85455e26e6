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
import org.sairod.engine.Accuracy;
import org.sairod.engine.Group;
import org.sairod.engine.Outcome;
import org.sairod.model.Compartment;
import org.sairod.model.ConstantRule;
import org.sairod.model.Numbers;
import org.sairod.model.Parameter;
import org.sairod.model.Rule;
import org.sairod.model.Scenario;

/**
 * What the flow diagram shows: the compartments in use with their expected counts at one step, and
 * the ways between them.
 */
public record Flows(
    String title, Map<Compartment, Double> people, List<Way> ways, Accuracy accuracy) {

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
    Map<Compartment, Double> people = new EnumMap<>(Compartment.class);
    List.of(S, A, I, O, D, R).forEach(each -> people.put(each, mean(now, Group.of(each))));
    if (scenario.needsEightCompartments()) {
      double recovered = mean(now, Group.RECOVERED);
      double diagnosed = Math.min(recovered, recoveredAfterDiagnosis(scenario, outcome, shown));
      people.putAll(Map.of(Q, mean(now, Group.Q), R, diagnosed, RA, recovered - diagnosed));
    }
    people.replaceAll((compartment, members) -> members * scenario.peoplePerMember());
    return new Flows(
        "Expected people at " + scenario.stepName().strip() + " " + shown + ", and their flows",
        people,
        ways(scenario),
        outcome.accuracy());
  }

  /** An outcome has R and Ra together, but the mean flow into R is linear in I, O and Q. */
  private static double recoveredAfterDiagnosis(Scenario scenario, Outcome outcome, int step) {
    double recovered =
        scenario.initial().stream().mapToDouble(start -> start.r() * start.probability()).sum();
    for (Outcome.Step earlier : outcome.steps().subList(0, step)) {
      recovered +=
          scenario.probabilities().get(Parameter.MU) * mean(earlier, Group.I)
              + scenario.probabilities().get(Parameter.XI) * mean(earlier, Group.O)
              + scenario.probabilities().get(Parameter.UPSILON) * mean(earlier, Group.Q);
    }
    return recovered;
  }

  private static double mean(Outcome.Step step, Group group) {
    return step.of(group).mean().value();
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
