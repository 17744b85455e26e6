package org.sairod.ui.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sairod.analysis.Metric;
import org.sairod.analysis.PinnedOption;
import org.sairod.analysis.Study;
import org.sairod.analysis.View;
import org.sairod.chart.Figure;
import org.sairod.chart.figures.CostsAndGains;
import org.sairod.chart.figures.ExploreChart;
import org.sairod.chart.figures.PlottedScenario;
import org.sairod.engine.Outcome;
import org.sairod.ui.session.Results;
import org.sairod.ui.session.Session;
import org.sairod.ui.session.Solved;
import org.sairod.words.Input;
import org.sairod.words.Warning;
import org.sairod.words.Warnings;

/** What the Explore tab shows, worked out from the study and its results. */
public final class ExploreModel {
  private static final int MOST_ROWS = 50;

  private final Session session;
  private final Results results;

  public ExploreModel(Session session, Results results) {
    this.session = session;
    this.results = results;
  }

  /** The one chart that is enlarged, if any. */
  public Optional<ExploreChart> enlarged() {
    return study().view().chart().flatMap(ExploreChart::named);
  }

  /** Shows the Explore tab, with one chart or with all. */
  public void enlarge(Optional<ExploreChart> chart) {
    session.show(
        study().view().withPage(View.Page.EXPLORE).withChart(chart.map(ExploreChart::key)));
  }

  /** The linked group whose results are shown, if the scenario has it. */
  Optional<String> group() {
    return study().view().group().filter(study().scenario().groups().names()::contains);
  }

  void showGroup(Optional<String> group) {
    session.show(study().view().withGroup(group));
  }

  public void setLogScale(boolean logScale) {
    session.show(study().view().withLogScale(logScale));
  }

  /** What the reader of the tab in view must be told. Only the Explore tab has outcomes. */
  public List<Warning> warnings() {
    if (!session.isShowing(View.Page.EXPLORE)) {
      return Warnings.of(study().scenario());
    }
    // An outcome of earlier inputs serves until the next, or the banner would come and go.
    Optional<Outcome> newest =
        results
            .current()
            .get()
            .filter(solved -> results.refusal(study().scenario()).isEmpty())
            .map(Solved::outcome);
    return newest
        .map(outcome -> PlottedScenario.warnings(runs(study(), outcome)))
        .orElseGet(() -> Warnings.of(study().scenario()));
  }

  /** A chart's name in a menu. */
  public static String label(Optional<ExploreChart> chart) {
    return chart.map(ExploreChart::label).orElse("The four charts");
  }

  /** All four charts together, and then each alone. */
  public static List<Optional<ExploreChart>> layouts() {
    return Stream.concat(
            Stream.of(Optional.<ExploreChart>empty()),
            Stream.of(ExploreChart.values()).map(Optional::of))
        .toList();
  }

  /**
   * The four figures, or one that is not among them, unless the inputs as they stand have no answer
   * yet.
   */
  public Optional<List<Figure>> figures() {
    if (!results.isFresh()) {
      return Optional.empty();
    }
    boolean logScale = study().view().logScale();
    return Optional.of(
        enlarged()
            .filter(chart -> !ExploreChart.FOUR.contains(chart))
            .map(chart -> List.of(chart.figure(runs(), logScale)))
            .orElseGet(() -> ExploreChart.figures(runs(), logScale)));
  }

  Study study() {
    return session.study().get();
  }

  /** The newest outcome, and those of the visible options that have one. */
  List<PlottedScenario> runs() {
    return results
        .current()
        .get()
        .map(newest -> runs(study().withScenario(newest.scenario()), newest.outcome()))
        .orElse(List.of());
  }

  private List<PlottedScenario> runs(Study study, Outcome outcome) {
    return PlottedScenario.of(study, outcome, option -> results.of(option).map(Solved::outcome));
  }

  /** The first visible option's run, from which the headline figures are measured. */
  Optional<PlottedScenario> baseline(List<PlottedScenario> runs) {
    return study().pinnedOptions().stream()
        .filter(PinnedOption::visible)
        .findFirst()
        .flatMap(results::of)
        .flatMap(solved -> runs.stream().skip(1).findFirst());
  }

  /** Why the scenario, or else the first such option, could not be solved. */
  Optional<String> refusal() {
    Stream<String> ofOptions =
        study().pinnedOptions().stream()
            .filter(PinnedOption::visible)
            .flatMap(
                option ->
                    results.refusal(option.scenario()).stream()
                        .map(
                            reason ->
                                (option.name().isBlank() ? "A pinned option" : option.name())
                                    + " is not drawn. "
                                    + reason));
    return results.refusal(study().scenario()).or(ofOptions::findFirst);
  }

  /** The headings of the table of options, and then a row for each run. */
  static List<List<String>> differences(List<PlottedScenario> runs) {
    List<Input> inputs = Input.differing(runs.stream().map(PlottedScenario::whole).toList());
    List<String> headings = new ArrayList<>(List.of("Scenario", "What differs"));
    for (Metric metric : Metric.HEADLINES) {
      boolean alike =
          runs.stream().map(run -> metric.label(run.scenario())).distinct().count() == 1;
      headings.add(alike ? metric.label(runs.get(0).scenario()) : "Risk of its own event");
    }
    List<List<String>> table = new ArrayList<>(List.of(headings));
    for (PlottedScenario run : runs.subList(0, Math.min(MOST_ROWS, runs.size()))) {
      List<String> row = new ArrayList<>(List.of(run.name()));
      row.add(
          inputs.stream()
              .map(input -> input.inFull(run.whole()))
              .collect(Collectors.joining(", ")));
      Metric.HEADLINES.forEach(metric -> row.add(run.find(metric).quote().text()));
      table.add(row);
    }
    return table;
  }

  /**
   * As {@link #differences}, for what the options cost and gain. The first heading says how to read
   * it.
   */
  static List<List<String>> costs(List<PlottedScenario> runs) {
    List<List<String>> table =
        new ArrayList<>(
            CostsAndGains.table(runs.subList(0, Math.min(MOST_ROWS, runs.size())), false));
    List<String> headings = new ArrayList<>(table.get(0));
    headings.set(0, CostsAndGains.note(runs));
    table.set(0, headings);
    return table;
  }
}
