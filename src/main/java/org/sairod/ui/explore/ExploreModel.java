package org.sairod.ui.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sairod.analysis.Metric;
import org.sairod.analysis.Study;
import org.sairod.analysis.Variant;
import org.sairod.analysis.View;
import org.sairod.chart.Figure;
import org.sairod.chart.Inputs;
import org.sairod.chart.figures.ExploreChart;
import org.sairod.chart.figures.Run;
import org.sairod.model.Scenario;
import org.sairod.ui.session.Results;
import org.sairod.ui.session.Session;
import org.sairod.ui.session.Solved;

/** What the Explore tab shows, worked out from the study and its results. */
public final class ExploreModel {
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
    session.show(new View(View.Page.EXPLORE, chart.map(ExploreChart::key)));
  }

  /** A chart's name in a menu. */
  public static String label(Optional<ExploreChart> chart) {
    return chart
        .map(
            one ->
                switch (one) {
                  case RISK -> "Risk over time";
                  case CDF -> "How it ends";
                  case MEETINGS -> "Meetings and tests";
                  case COMPARTMENTS -> "People over time";
                })
        .orElse("All four charts");
  }

  /** All four charts together, and then each alone. */
  public static List<Optional<ExploreChart>> layouts() {
    return Stream.concat(
            Stream.of(Optional.<ExploreChart>empty()),
            Stream.of(ExploreChart.values()).map(Optional::of))
        .toList();
  }

  /** The four figures, unless the inputs as they stand have no answer yet. */
  public Optional<List<Figure>> figures() {
    if (!results.isFresh()) {
      return Optional.empty();
    }
    List<Run> runs = runs();
    return Optional.of(Stream.of(ExploreChart.values()).map(chart -> chart.figure(runs)).toList());
  }

  Study study() {
    return session.study().get();
  }

  /** The newest outcome, and those of the visible variants that have one. */
  List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    Optional<Solved> current = results.current().get();
    if (current.isPresent()) {
      runs.add(
          Run.current(study().withScenario(current.get().scenario()), current.get().outcome()));
      for (int index = 0; index < study().variants().size(); index++) {
        Optional<Solved> pinned = solved(study().variants().get(index));
        if (pinned.isPresent()) {
          runs.add(Run.pinned(study(), index, pinned.get().outcome()));
        }
      }
    }
    return runs;
  }

  Optional<Solved> solved(Variant variant) {
    return variant.visible() ? results.of(variant) : Optional.empty();
  }

  /** The first visible variant, from which the headline figures are measured. */
  Optional<Solved> baseline() {
    return study().variants().stream().filter(Variant::visible).findFirst().flatMap(this::solved);
  }

  /** Why the scenario, or else the first such variant, could not be solved. */
  Optional<String> refusal() {
    Stream<String> ofVariants =
        study().variants().stream()
            .filter(Variant::visible)
            .flatMap(
                variant ->
                    results.refusal(variant.scenario()).stream()
                        .map(reason -> variant.name() + " is not drawn. " + reason));
    return results.refusal(study().scenario()).or(ofVariants::findFirst);
  }

  /**
   * The headings of the table of variants, and then a row for the scenario and for each variant.
   */
  List<List<String>> differences() {
    List<Scenario> scenarios = new ArrayList<>(List.of(study().scenario()));
    study().variants().forEach(variant -> scenarios.add(variant.scenario()));
    List<Inputs.Input> inputs = Inputs.differing(scenarios);
    List<String> headings = new ArrayList<>(List.of("Scenario"));
    inputs.forEach(input -> headings.add(input.label()));
    for (Metric metric : Metric.values()) {
      boolean alike = scenarios.stream().map(metric::label).distinct().count() == 1;
      headings.add(alike || metric != Metric.RISK ? metric.label(study().scenario()) : "Risk");
    }
    List<List<String>> table = new ArrayList<>(List.of(headings));
    for (int index = 0; index < scenarios.size(); index++) {
      List<String> row =
          new ArrayList<>(List.of(index == 0 ? "Current" : scenarios.get(index).name()));
      for (Inputs.Input input : inputs) {
        row.add(input.values().get(index));
      }
      Optional<Solved> solved =
          index == 0
              ? results.current().get().filter(newest -> results.isFresh())
              : solved(study().variants().get(index - 1));
      for (Metric metric : Metric.values()) {
        row.add(solved.map(answer -> Headline.valueOf(metric, answer)).orElse(""));
      }
      table.add(row);
    }
    return table;
  }
}
