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
import org.sairod.model.Scenario;
import org.sairod.words.Phrases;
import org.sairod.words.Quote;

/** The risk and the commands, step by step. */
final class StepFigures {
  private StepFigures() {}

  static Figure risk(List<PlottedScenario> runs) {
    Scenario first = runs.get(0).scenario();
    boolean alone = runs.size() == 1;
    boolean sameEvent =
        runs.stream().map(run -> Metric.RISK.label(run.scenario())).distinct().count() == 1;
    List<Layer> layers = new ArrayList<>();
    for (PlottedScenario run : runs) {
      layers.add(curve(alone ? "Risk so far" : riskName(run, sameEvent), run, Outcome.Step::risk));
    }
    if (alone) {
      Quote last = runs.get(0).find(Metric.RISK).quote();
      layers.add(
          Guide.atY(last.showsValue() ? last.quantity().value() : 0, "In the end: " + last.text()));
    }
    return Figure.of(
        (sameEvent ? Metric.RISK.label(first) : "Risks of different events,")
            + " by "
            + first.stepName(),
        time(runs),
        Axis.probability("Probability").from(0),
        layers);
  }

  static Figure commands(List<PlottedScenario> runs) {
    String step = runs.get(0).scenario().stepName();
    boolean alone = runs.size() == 1;
    List<Layer> meetings =
        runs.stream()
            .<Layer>map(run -> curve(alone ? "Average" : run.legend(), run, Outcome.Step::meetings))
            .toList();
    if (runs.stream().noneMatch(run -> Metric.TESTS_USED.isIn(run.scenario()))) {
      return Figure.of(
          "Average meetings by " + step,
          time(runs),
          Axis.number("Meetings per person, M").in("meetings").from(0),
          meetings);
    }
    // Linked groups that each test everybody would order more tests than there are people.
    boolean used = runs.stream().anyMatch(run -> run.whole().isLinked());
    List<Layer> tests = new ArrayList<>();
    for (PlottedScenario run : runs) {

      tests.add(
          curve(
              alone ? "Average" : run.legend(),
              run,
              at -> run.inPeople(used ? at.commands().testsUsed() : at.tests())));
    }
    Axis y = Axis.number("Number per " + step).from(0);
    return new Figure(
        "Average meetings and tests by " + step,
        List.of(
            new Panel("Meetings per person, M", time(runs), y.in("meetings"), meetings),
            new Panel(used ? "Tests used" : "Tests, t", time(runs), y.in("tests"), tests)),
        Basis.NONE,
        "");
  }

  /** The axis of steps, as long as the longest run. */
  static Axis time(List<PlottedScenario> runs) {
    int last = runs.stream().mapToInt(run -> run.outcome().steps().size() - 1).max().orElseThrow();
    return Axis.steps(runs.get(0).scenario()).from(0).to(Math.max(1, last));
  }

  static List<Point> points(PlottedScenario run, BiFunction<Integer, Outcome.Step, Point> point) {
    List<Outcome.Step> steps = run.outcome().steps();
    return IntStream.range(0, steps.size()).mapToObj(at -> point.apply(at, steps.get(at))).toList();
  }

  private static Curve curve(
      String name, PlottedScenario run, Function<Outcome.Step, Quantity> value) {
    return new Curve(
        name,
        run.pen(),
        Curve.Shape.LINE,
        points(run, (at, step) -> run.point(at, value.apply(step))));
  }

  /** A legend that was cut short must not lose the event. */
  private static String riskName(PlottedScenario run, boolean sameEvent) {
    String event = Phrases.event(run.scenario());
    return sameEvent || run.legend().contains(event) ? run.legend() : run.legend() + ", " + event;
  }
}
