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
 * @param scenario that of the one linked group that is shown, or else the whole
 */
public record PlottedScenario(
    String name,
    String legend,
    Pen pen,
    Scenario scenario,
    Outcome outcome,
    Scenario whole,
    Outcome ofWhole) {
  PlottedScenario(String name, String legend, Pen pen, Scenario scenario, Outcome outcome) {
    this(name, legend, pen, scenario, outcome, scenario, outcome);
  }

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
    return study
        .view()
        .group()
        .map(group -> inGroup(runs, group))
        .filter(shown -> !shown.isEmpty() && shown.get(0).pen.equals(runs.get(0).pen))
        .orElse(runs);
  }

  /** Of one linked group. Those that have no such group are left out. */
  public static List<PlottedScenario> inGroup(List<PlottedScenario> runs, String group) {
    return runs.stream()
        .filter(run -> run.whole.groups().indexOf(group) >= 0)
        .map(
            run -> {
              int index = run.whole.groups().indexOf(group);
              return new PlottedScenario(
                  run.name,
                  run.legend,
                  run.pen,
                  run.whole.parts().get(index),
                  run.ofWhole.groups().get(index),
                  run.whole,
                  run.ofWhole);
            })
        .toList();
  }

  /** The name of the one linked group that is shown, if it is not the whole. */
  public Optional<String> group() {
    return Optional.of(scenario.name()).filter(any -> whole.isLinked() && !scenario.isLinked());
  }

  public static List<Warning> warnings(List<PlottedScenario> runs) {
    return Warnings.among(runs, PlottedScenario::name, run -> Warnings.of(run.whole, run.ofWhole));
  }

  public static Caption caption(List<PlottedScenario> runs) {
    return new Caption(
        runs.stream().map(run -> new Named(run.name, run.whole)).toList(), List.of());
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
