package org.sairod.report;

import static org.sairod.report.Html.all;
import static org.sairod.report.Html.element;
import static org.sairod.report.Html.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.sairod.analysis.Metric;
import org.sairod.analysis.Study;
import org.sairod.chart.Inputs;
import org.sairod.chart.figures.Run;
import org.sairod.engine.Accuracy;
import org.sairod.io.StudyJson;
import org.sairod.model.Compartment;
import org.sairod.model.Parameter;
import org.sairod.model.Probabilities;
import org.sairod.model.Scenario;

/** What the report's results rest on: the inputs, the model's limits and the method. */
final class GroundSections {
  private static final List<String> LIMITS =
      List.of(
          "The group is closed: nobody joins or leaves, and no infection comes in from outside.",
          "Everybody mixes evenly, and runs the same chances whatever their age or role.",
          "Only asymptomatic people infect. Those with symptoms, in quarantine or in hospital meet"
              + " nobody.",
          "The recovered are immune, and each chance is the same at every step.",
          "Whoever needs a bed when none is free stays at home, with the chances of those at home.",
          "The rates are inputs, not findings. The results are as good as they are.");

  private GroundSections() {}

  static Html assumptions(Study study, List<Run> runs) {
    Scenario scenario = study.scenario();
    boolean tested = runs.stream().anyMatch(run -> run.scenario().needsEightCompartments());
    List<List<Html>> rows =
        Inputs.of(List.of(scenario)).stream()
            .map(
                input ->
                    List.of(
                        text(
                            input.label()
                                + (input.symbol().isEmpty() ? "" : ",\u00a0" + input.symbol())),
                        text(input.values().get(0)),
                        element("small", meaning(input, scenario, tested))))
            .toList();
    return Html.section(
        "Assumptions",
        element("div.inputs", Html.table(List.of("Input", "Value", "Meaning"), rows)),
        notes(scenario),
        element("h3", "The model"),
        element("ul", LIMITS.stream().map(limit -> element("li", limit)).toList()),
        element(
            "details",
            all(
                element("summary", "The scenario file, with every row of every rule"),
                element("pre", StudyJson.write(study)))));
  }

  static Html method(List<Run> runs) {
    List<List<Html>> rows =
        runs.stream()
            .map(run -> List.of(text(run.name()), text(describe(run.outcome().accuracy()))))
            .toList();
    Scenario scenario = runs.get(0).scenario();
    return Html.section(
        "Method and error",
        element(
            "p",
            "The outbreak is the Markov chain of Palopoli, Fontanelli, Frego and Roveri, which counts"
                + " the people in each compartment. An exact result follows the chance of every"
                + " state, and each of its probabilities is within the stated bound of the model's"
                + " true value. An estimate comes from simulated outbreaks, and has 95% intervals."
                + " Neither error covers the gap between the model and the world."),
        Html.table(List.of("Scenario", "Method"), rows),
        element("h3", "What the figures mean"),
        element(
            "ul",
            Arrays.stream(Metric.values())
                .map(
                    metric ->
                        element(
                            "li",
                            all(element("b", metric.label(scenario) + "."), text(metric.help()))))
                .toList()));
  }

  private static Html notes(Scenario scenario) {
    return scenario.notes().isBlank()
        ? Html.EMPTY
        : all(
            element("h3", "Notes saved with the scenario"),
            element("p.notes", scenario.notes().strip()));
  }

  private static String meaning(Inputs.Input input, Scenario scenario, boolean tested) {
    if (input.label().equals(Inputs.START)) {
      return Arrays.stream(Compartment.values())
          .filter(each -> each != Compartment.S)
          .map(each -> each.symbol() + " " + each.label().toLowerCase(Locale.ROOT))
          .collect(Collectors.joining(", ", "Counts at step 0: ", ". The rest are susceptible."));
    }
    return Arrays.stream(Parameter.values())
        .filter(parameter -> parameter.label().equals(input.label()))
        .map(parameter -> parameter.help() + remark(parameter, scenario, tested))
        .findFirst()
        .orElse("");
  }

  private static String remark(Parameter parameter, Scenario scenario, boolean tested) {
    if (!Probabilities.OPTIONAL.contains(parameter)) {
      return "";
    }
    if (!tested) {
      return " Unused here, as nobody is tested.";
    }
    return scenario.probabilities().given().containsKey(parameter) ? "" : " This is its default.";
  }

  private static String describe(Accuracy accuracy) {
    return accuracy instanceof Accuracy.Simulated simulated
        ? (accuracy.describe() + ", seed " + simulated.seed() + ". " + simulated.reason()).strip()
        : accuracy.describe() + ".";
  }
}
