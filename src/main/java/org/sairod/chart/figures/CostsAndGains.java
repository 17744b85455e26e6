package org.sairod.chart.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.sairod.analysis.Metric;
import org.sairod.engine.Quantity;
import org.sairod.model.Parameter;
import org.sairod.model.Scenario;
import org.sairod.words.Difference;
import org.sairod.words.Phrases;
import org.sairod.words.Quote;
import org.sairod.words.Unit;

/** What each option costs beside what it gains, measured from the scenario that does the least. */
public final class CostsAndGains {
  private CostsAndGains() {}

  /** The headings, and then a row for each run. */
  public static List<List<String>> table(List<PlottedScenario> runs, boolean withIntervals) {
    Function<Quote, String> wording = withIntervals ? Quote::withInterval : Quote::text;
    PlottedScenario idle = idlest(runs);
    Scenario first = runs.get(0).scenario();
    boolean sameEvent =
        runs.stream().map(run -> Metric.RISK.label(run.scenario())).distinct().count() == 1;
    List<List<String>> table = new ArrayList<>();
    table.add(
        List.of(
            "Scenario",
            sameEvent ? Metric.RISK.label(first) : "Risk of its own event",
            Metric.INFECTIONS.label(first),
            "Infections averted",
            Metric.UNDER_MEASURES.label(first),
            Metric.TESTS_USED.label(first)));
    for (PlottedScenario run : runs) {
      table.add(
          List.of(
              run.name(),
              wording.apply(run.find(Metric.RISK).quote()),
              wording.apply(run.find(Metric.INFECTIONS).quote()),
              run.equals(idle) ? "–" : averted(run, idle, withIntervals),
              wording.apply(underMeasures(run, idle)),
              wording.apply(run.find(Metric.TESTS_USED).quote())));
    }
    return table;
  }

  /** How to read the table. */
  public static String note(List<PlottedScenario> runs) {
    Scenario first = runs.get(0).scenario();
    return "Averted is against “"
        + idlest(runs).name()
        + "”, which does the least. "
        + first.inOwnWords(
            "Costs are means over the " + Phrases.counted(first.steps(), "step") + " shown.");
  }

  /** Of equals, the first. */
  private static PlottedScenario idlest(List<PlottedScenario> runs) {
    Comparator<Scenario> effort =
        Comparator.<Scenario>comparingDouble(each -> -mean(each, part -> part.meetings().max()))
            .thenComparingDouble(each -> -mean(each, part -> part.meetings().min()))
            .thenComparingDouble(each -> mean(each, part -> part.tests().max()))
            .thenComparingDouble(Parameter.APART::valueIn)
            .thenComparingDouble(each -> mean(each, Parameter.COVERAGE::valueIn))
            .thenComparingDouble(each -> -mean(each, Parameter.OMEGA::valueIn))
            .thenComparingLong(Scenario::allBeds);
    return Collections.min(runs, Comparator.comparing(PlottedScenario::whole, effort));
  }

  /** Over linked groups. */
  private static double mean(Scenario scenario, ToDoubleFunction<Scenario> value) {
    return scenario.parts().stream().mapToDouble(value).average().orElseThrow();
  }

  private static String averted(PlottedScenario run, PlottedScenario idle, boolean withInterval) {
    Difference gain = Difference.between(idle.find(Metric.INFECTIONS), run.find(Metric.INFECTIONS));
    return (withInterval ? gain.withInterval() : gain.text()).replace("+", "");
  }

  /** Meetings that are always fewer are a measure at every step, though their rule never moves. */
  private static Quote underMeasures(PlottedScenario run, PlottedScenario idle) {
    return mean(run.scenario(), part -> part.meetings().max())
            < mean(idle.scenario(), part -> part.meetings().max())
        ? new Quote(Quantity.certain(run.scenario().steps()), Unit.AMOUNT, false)
        : run.find(Metric.UNDER_MEASURES).quote();
  }
}
