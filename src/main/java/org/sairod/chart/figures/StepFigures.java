package org.sairod.chart.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sairod.analysis.Metric;
import org.sairod.chart.Axis;
import org.sairod.chart.Basis;
import org.sairod.chart.Curve;
import org.sairod.chart.Figure;
import org.sairod.chart.Guide;
import org.sairod.chart.Layer;
import org.sairod.chart.Panel;
import org.sairod.chart.Point;
import org.sairod.engine.Outcome;
import org.sairod.engine.Quantity;
import org.sairod.model.Numbers;
import org.sairod.model.Scenario;

/** The risk and the commands, step by step. */
final class StepFigures {
  private StepFigures() {}

  static Figure risk(List<Run> runs) {
    Scenario first = runs.get(0).scenario();
    boolean alone = runs.size() == 1;
    boolean sameEvent =
        runs.stream().map(run -> Metric.RISK.label(run.scenario())).distinct().count() == 1;
    List<Layer> layers = new ArrayList<>();
    for (Run run : runs) {
      String name =
          alone ? "Risk so far" : run.name() + (sameEvent ? "" : ", " + deaths(run.scenario()));
      layers.add(curve(name, run, Outcome.Step::risk));
    }
    if (alone) {
      double last = runs.get(0).outcome().steady().risk().value();
      layers.add(Guide.atY(last, "In the end: " + Numbers.percent(last)));
    }
    return Figure.of(
        (sameEvent ? Metric.RISK.label(first) : "Risk of many deaths") + " by " + first.stepName(),
        time(runs),
        Axis.probability("Probability").from(0),
        layers);
  }

  static Figure commands(List<Run> runs) {
    String step = runs.get(0).scenario().stepName();
    boolean alone = runs.size() == 1;
    List<Layer> meetings =
        runs.stream()
            .<Layer>map(run -> curve(alone ? "Average" : run.name(), run, Outcome.Step::meetings))
            .toList();
    if (runs.stream().allMatch(run -> run.scenario().tests().max() == 0)) {
      return Figure.of(
          "Average meetings by " + step,
          time(runs),
          Axis.number("Meetings per person, M").from(0),
          meetings);
    }
    List<Layer> tests = new ArrayList<>();
    for (Run run : runs) {
      double people = run.scenario().peoplePerMember();
      tests.add(curve(alone ? "Average" : run.name(), run, at -> at.tests().times(people)));
    }
    Axis y = Axis.number("Number per " + step).from(0);
    return new Figure(
        "Average meetings and tests by " + step,
        List.of(
            new Panel("Meetings per person, M", time(runs), y, meetings),
            new Panel("Tests, t", time(runs), y, tests)),
        Basis.NONE,
        "");
  }

  /** The axis of steps, as long as the longest run. */
  static Axis time(List<Run> runs) {
    int last = runs.stream().mapToInt(run -> run.outcome().steps().size() - 1).max().orElseThrow();
    return Axis.steps(runs.get(0).scenario()).from(0).to(Math.max(1, last));
  }

  static List<Point> points(Run run, BiFunction<Integer, Outcome.Step, Point> point) {
    List<Outcome.Step> steps = run.outcome().steps();
    return IntStream.range(0, steps.size()).mapToObj(at -> point.apply(at, steps.get(at))).toList();
  }

  private static Curve curve(String name, Run run, Function<Outcome.Step, Quantity> value) {
    return new Curve(
        name,
        run.pen(),
        Curve.Shape.LINE,
        points(run, (at, step) -> Point.at(at, value.apply(step))));
  }

  private static String deaths(Scenario scenario) {
    return Numbers.count(Math.round(scenario.deathsAtRisk() * scenario.peoplePerMember()))
        + "+ deaths";
  }
}
