package org.sairod.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sairod.model.Compartment;
import org.sairod.model.Numbers;
import org.sairod.model.Parameter;
import org.sairod.model.Probabilities;
import org.sairod.model.Rule;
import org.sairod.model.Scenario;
import org.sairod.model.Start;
import org.sairod.model.State;

/** The inputs of scenarios in words, for captions, comparisons and reports. */
public final class Inputs {
  /** The label of the starting states. */
  public static final String START = "Start";

  /** A longer name would crowd the inputs out of a caption. */
  private static final int LONGEST_NAME = 150;

  private static final List<Parameter> IN_CAPTION =
      List.of(Parameter.POPULATION, Parameter.BEDS, Parameter.MEETINGS, Parameter.TESTS);

  /**
   * One input across some scenarios.
   *
   * @param symbol the paper's symbol, or empty
   * @param values its value in each of them
   * @param differs whether they disagree on it
   */
  public record Input(String label, String symbol, List<String> values, boolean differs) {}

  private Inputs() {}

  /** Every input that bears on a result. */
  public static List<Input> of(List<Scenario> scenarios) {
    List<Input> inputs = new ArrayList<>();
    IN_CAPTION.forEach(parameter -> inputs.add(input(parameter, scenarios)));
    inputs.add(input(START, "", scenarios, Inputs::start));
    Arrays.stream(Parameter.values())
        .filter(parameter -> !IN_CAPTION.contains(parameter))
        .forEach(parameter -> inputs.add(input(parameter, scenarios)));
    inputs.add(input("One step is called", "", scenarios, Scenario::stepName));
    if (scenarios.stream().anyMatch(scenario -> scenario.standsFor().isPresent())) {
      inputs.add(
          input(
              "People that the group stands for",
              "",
              scenarios,
              scenario -> Numbers.count(scenario.standsFor().orElse(scenario.population()))));
    }
    return inputs;
  }

  public static List<Input> differing(List<Scenario> scenarios) {
    return of(scenarios).stream().filter(Input::differs).toList();
  }

  /** The scenario's name, for a page that must have a heading. */
  public static String title(Scenario scenario) {
    return scenario.name().isBlank() ? "Outbreak scenario" : scenario.name();
  }

  /** The main inputs, as a caption. */
  public static String caption(Scenario scenario) {
    String per = " per " + scenario.stepName() + ": ";
    String probabilities =
        Parameter.PROBABILITIES.stream()
            .filter(p -> scenario.needsEightCompartments() || !Probabilities.OPTIONAL.contains(p))
            .map(p -> p.symbol() + "\u00a0" + Numbers.significant(p.valueIn(scenario), 4))
            .collect(Collectors.joining(", "));
    String name = scenario.name().strip().replaceAll("\\s+", " ");
    return (name.isEmpty() || name.length() > LONGEST_NAME ? "" : name + ". ")
        + "People: "
        + Numbers.count(scenario.population())
        + (scenario.standsFor().isPresent()
            ? ", standing for " + Numbers.count(scenario.standsFor().getAsInt())
            : "")
        + (". Beds: " + Numbers.count(scenario.beds()))
        + (". Meetings" + per + scenario.meetings().describe())
        + (". Tests" + per + scenario.tests().describe())
        + (". Chances: " + probabilities)
        + (". Start: " + start(scenario) + ".");
  }

  private static Input input(Parameter parameter, List<Scenario> scenarios) {
    if (parameter == Parameter.MEETINGS || parameter == Parameter.TESTS) {
      List<Rule> rules =
          scenarios.stream()
              .map(parameter == Parameter.MEETINGS ? Scenario::meetings : Scenario::tests)
              .toList();
      // Two tables can differ and still be described alike.
      return new Input(
          parameter.label(),
          parameter.symbol(),
          rules.stream().map(Rule::describe).toList(),
          rules.stream().distinct().count() > 1);
    }
    return input(
        parameter.label(),
        parameter.symbol(),
        scenarios,
        scenario ->
            parameter.range().whole()
                ? Numbers.count((long) parameter.valueIn(scenario))
                : Numbers.significant(parameter.valueIn(scenario), 6));
  }

  private static Input input(
      String label, String symbol, List<Scenario> scenarios, Function<Scenario, String> text) {
    List<String> values = scenarios.stream().map(text).toList();
    return new Input(label, symbol, values, values.stream().distinct().count() > 1);
  }

  /** Such as "A=1 (50%) or A=3 (50%)". */
  private static String start(Scenario scenario) {
    boolean mixed = scenario.initial().size() > 1;
    return scenario.initial().stream()
        .map(
            start ->
                counts(start, scenario)
                    + (mixed ? " (" + Numbers.percent(start.probability()) + ")" : ""))
        .collect(Collectors.joining(" or "));
  }

  private static String counts(Start start, Scenario scenario) {
    State state = start.state(scenario.population());
    String counts =
        Arrays.stream(Compartment.values())
            .filter(compartment -> compartment != Compartment.S && state.count(compartment) > 0)
            .map(each -> each.symbol() + "=" + Numbers.count(state.count(each)))
            .collect(Collectors.joining(", "));
    return counts.isEmpty() ? "all susceptible" : counts;
  }
}
