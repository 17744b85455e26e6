package org.sairod.chart.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sairod.analysis.Metric;
import org.sairod.analysis.Names;
import org.sairod.analysis.PinnedOption;
import org.sairod.analysis.Study;
import org.sairod.chart.Pen;
import org.sairod.chart.Point;
import org.sairod.engine.Outcome;
import org.sairod.engine.Quantity;
import org.sairod.model.Scenario;
import org.sairod.words.Caption;
import org.sairod.words.Finding;
import org.sairod.words.Named;
import org.sairod.words.Warning;
import org.sairod.words.Warnings;

/**
 * A solved scenario, with the pen that it has on every chart.
 *
 * @param name what a table or a sentence calls it
 * @param legend the name, with the inputs that set it apart
 */
public record PlottedScenario(
    String name, String legend, Pen pen, Scenario scenario, Outcome outcome) {
  /**
   * The study's scenario, then each visible option that has an outcome. An option's pen stays the
   * same when others are hidden.
   */
  public static List<PlottedScenario> of(
      Study study, Outcome current, Function<PinnedOption, Optional<Outcome>> outcomes) {
    Names names = new Names(study);
    List<PlottedScenario> runs = new ArrayList<>();
    runs.add(
        new PlottedScenario(
            Names.CURRENT, names.currentInLegend(), Pen.of(0), study.scenario(), current));
    for (int index = 0; index < study.pinnedOptions().size(); index++) {
      PinnedOption option = study.pinnedOptions().get(index);
      Optional<Outcome> outcome = option.visible() ? outcomes.apply(option) : Optional.empty();
      if (outcome.isPresent()) {
        runs.add(
            new PlottedScenario(
                names.of(index),
                names.inLegend(index),
                Pen.of(index + 1),
                option.scenario(),
                outcome.get()));
      }
    }
    return runs;
  }

  public static List<Warning> warnings(List<PlottedScenario> runs) {
    return Warnings.among(
        runs, PlottedScenario::name, run -> Warnings.of(run.scenario, run.outcome));
  }

  public static Caption caption(List<PlottedScenario> runs) {
    return new Caption(
        runs.stream().map(run -> new Named(run.name, run.scenario)).toList(), List.of());
  }

  public Finding find(Metric metric) {
    return metric.find(scenario, outcome);
  }

  Point point(double x, Quantity y) {
    return Point.at(x, y, outcome.accuracy());
  }

  /** A mean count of members, in people. */
  Quantity inPeople(Quantity members) {
    return scenario.standsFor().isEmpty() ? members : members.times(scenario.peoplePerMember());
  }
}
