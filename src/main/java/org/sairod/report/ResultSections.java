package org.sairod.report;

import static org.sairod.report.Html.all;
import static org.sairod.report.Html.element;
import static org.sairod.report.Html.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sairod.analysis.Metric;
import org.sairod.chart.Inputs;
import org.sairod.chart.figures.Run;
import org.sairod.engine.Accuracy;
import org.sairod.engine.Quantity;
import org.sairod.model.Numbers;

/** The report's headline figures, for the scenario and beside its variants. */
final class ResultSections {
  private ResultSections() {}

  static Html headlines(Run run) {
    List<Html> cards =
        Arrays.stream(Metric.values())
            .map(
                metric ->
                    element(
                        "div",
                        all(
                            element("span", metric.label(run.scenario())),
                            element("strong", value(metric, run)),
                            interval(metric, run))))
            .toList();
    return all(
        element("div.headlines", cards),
        element(
            isEstimate(run) ? "p.caution" : "p.note", run.outcome().accuracy().describe() + "."));
  }

  static Html comparison(List<Run> runs) {
    if (runs.size() == 1) {
      return Html.EMPTY;
    }
    List<String> header = new ArrayList<>(List.of("Scenario"));
    Arrays.stream(Metric.values())
        .forEach(metric -> header.add(metric.label(runs.get(0).scenario())));
    List<Inputs.Input> differing = Inputs.differing(runs.stream().map(Run::scenario).toList());
    List<String> inputHeader = new ArrayList<>(List.of("Scenario"));
    differing.forEach(input -> inputHeader.add(input.label()));
    List<List<Html>> results = new ArrayList<>();
    List<List<Html>> inputs = new ArrayList<>();
    for (int index = 0; index < runs.size(); index++) {
      results.add(resultRow(runs, index));
      List<Html> row = new ArrayList<>(List.of(text(runs.get(index).name())));
      for (Inputs.Input input : differing) {
        row.add(text(input.values().get(index)));
      }
      inputs.add(row);
    }
    return Html.section(
        "Comparison",
        Html.table(header, results),
        element("p.note", "Under each figure is its difference from “" + runs.get(1).name() + "”."),
        element("h3", "Inputs that differ"),
        differing.isEmpty() ? element("p", "None.") : Html.table(inputHeader, inputs));
  }

  private static List<Html> resultRow(List<Run> runs, int index) {
    Run run = runs.get(index);
    List<Html> row = new ArrayList<>(List.of(text(run.name())));
    for (Metric metric : Metric.values()) {
      String label = metric.label(run.scenario());
      boolean ownLabel = !label.equals(metric.label(runs.get(0).scenario()));
      row.add(
          all(
              text(value(metric, run)),
              ownLabel ? element("small", label) : Html.EMPTY,
              interval(metric, run),
              index == 1 ? Html.EMPTY : element("small", difference(metric, run, runs.get(1)))));
    }
    return row;
  }

  private static String difference(Metric metric, Run run, Run from) {
    Quantity mine = quantity(metric, run);
    Quantity theirs = quantity(metric, from);
    double change = mine.value() - theirs.value();
    if (Math.abs(change) <= mine.error() + theirs.error()) {
      return isEstimate(run) || isEstimate(from) ? "within the error" : "no change";
    }
    return (change > 0 ? "+" : "−")
        + (metric.unit() == Metric.Unit.PROBABILITY
            ? Numbers.significant(100 * Math.abs(change), 3) + " points"
            : metric.format(Math.abs(change)));
  }

  private static String value(Metric metric, Run run) {
    return (isEstimate(run) ? "≈\u00a0" : "") + metric.format(quantity(metric, run).value());
  }

  private static Html interval(Metric metric, Run run) {
    Quantity quantity = quantity(metric, run);
    return isEstimate(run) && quantity.error() > 0
        ? element(
            "small",
            "95%: " + metric.format(quantity.low()) + " to " + metric.format(quantity.high()))
        : Html.EMPTY;
  }

  private static Quantity quantity(Metric metric, Run run) {
    return metric.of(run.scenario(), run.outcome());
  }

  private static boolean isEstimate(Run run) {
    return run.outcome().accuracy() instanceof Accuracy.Simulated;
  }
}
