package org.sairod.report;

import static org.sairod.report.Html.all;
import static org.sairod.report.Html.element;
import static org.sairod.report.Html.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sairod.analysis.Metric;
import org.sairod.chart.figures.CostsAndGains;
import org.sairod.chart.figures.PlottedScenario;
import org.sairod.engine.Accuracy;
import org.sairod.model.Scenario;
import org.sairod.text.Numbers;
import org.sairod.words.Difference;
import org.sairod.words.Finding;
import org.sairod.words.Input;
import org.sairod.words.Phrases;

/** The report's headline figures, for the scenario and beside its options. */
final class ResultSections {
  private ResultSections() {}

  static Html headlines(PlottedScenario run) {
    List<Html> cards =
        Metric.HEADLINES.stream()
            .map(
                metric -> {
                  Finding finding = run.find(metric);
                  return element(
                      "div",
                      all(
                          element("span", finding.label()),
                          element("strong", finding.quote().text()),
                          interval(finding),
                          element("small", metric.context(run.scenario(), run.outcome()))));
                })
            .toList();
    String others =
        Arrays.stream(Metric.values())
            .filter(metric -> !Metric.HEADLINES.contains(metric) && metric.isIn(run.scenario()))
            .map(run::find)
            .map(finding -> finding.label() + ": " + finding.quote().withInterval() + ".")
            .collect(Collectors.joining(" "));
    Accuracy accuracy = run.outcome().accuracy();
    return all(
        element("div.headlines", cards),
        element("p.note", others),
        element(
            accuracy instanceof Accuracy.Simulated ? "p.caution" : "p.note",
            accuracy.describe() + "."));
  }

  static Html comparison(List<PlottedScenario> runs) {
    if (runs.size() == 1) {
      return Html.EMPTY;
    }
    Scenario first = runs.get(0).scenario();
    List<String> header = new ArrayList<>(List.of("Scenario"));
    Metric.HEADLINES.forEach(metric -> header.add(metric.label(first)));
    List<Input> differing = Input.differing(runs.stream().map(PlottedScenario::scenario).toList());
    List<String> inputHeader = new ArrayList<>(List.of("Scenario"));
    differing.forEach(input -> inputHeader.add(input.label(first)));
    List<List<String>> costs = CostsAndGains.table(runs, true);
    List<List<Html>> results = new ArrayList<>();
    List<List<Html>> inputs = new ArrayList<>();
    for (PlottedScenario run : runs) {
      results.add(resultRow(runs, results.size()));
      List<Html> row = new ArrayList<>(List.of(text(run.name())));
      differing.forEach(input -> row.add(text(input.value(run.scenario()))));
      inputs.add(row);
    }
    return Html.section(
        "Comparison",
        Html.table(header, results),
        element(
            "p.note",
            "Under each figure is its difference from “"
                + runs.get(1).name()
                + "”, where both are of the same event in a group of the same size."),
        element("h3", "Costs and gains"),
        Html.table(
            costs.get(0),
            costs.stream().skip(1).map(row -> row.stream().map(Html::text).toList()).toList()),
        element("p.note", CostsAndGains.note(runs)),
        element("h3", "Inputs that differ"),
        differing.isEmpty() ? element("p", "None.") : Html.table(inputHeader, inputs));
  }

  /** Each linked group's own figures, under the scenario and each option. */
  static Html groups(List<PlottedScenario> runs) {
    Scenario first = runs.get(0).scenario();
    List<Metric> metrics = List.of(Metric.RISK, Metric.DEATHS, Metric.INFECTIONS, Metric.MEETINGS);
    List<List<Html>> rows = new ArrayList<>();
    for (String group : first.groups().names()) {
      for (PlottedScenario run : PlottedScenario.inGroup(runs, group)) {
        List<Html> row =
            new ArrayList<>(
                List.of(
                    text(group + ", " + Numbers.count(run.scenario().population())),
                    text(run.name())));
        metrics.stream()
            .map(run::find)
            .forEach(
                finding ->
                    row.add(
                        all(
                            text(finding.quote().text()),
                            row.size() == 2
                                ? element("small", Phrases.event(run.scenario()))
                                : Html.EMPTY,
                            interval(finding))));
        rows.add(row);
      }
    }
    return rows.isEmpty()
        ? Html.EMPTY
        : Html.section(
            "Each group",
            Html.table(
                Stream.concat(
                        Stream.of("Group", "Scenario", "Risk"),
                        metrics.stream().skip(1).map(metric -> metric.label(first)))
                    .toList(),
                rows));
  }

  private static List<Html> resultRow(List<PlottedScenario> runs, int index) {
    PlottedScenario run = runs.get(index);
    List<Html> row = new ArrayList<>(List.of(text(run.name())));
    for (Metric metric : Metric.HEADLINES) {
      Finding finding = run.find(metric);
      row.add(
          all(
              text(finding.quote().text()),
              finding.isComparableTo(runs.get(0).find(metric))
                  ? Html.EMPTY
                  : element("small", finding.label() + " " + finding.scope()),
              interval(finding),
              index == 1
                  ? Html.EMPTY
                  : element(
                      "small",
                      Difference.between(finding, runs.get(1).find(metric)).withInterval())));
    }
    return row;
  }

  private static Html interval(Finding finding) {
    String interval = finding.quote().interval();
    return interval.isEmpty() ? Html.EMPTY : element("small", "95%: " + interval);
  }
}
