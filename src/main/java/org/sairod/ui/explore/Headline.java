package org.sairod.ui.explore;

import java.util.Optional;
import org.sairod.analysis.Metric;
import org.sairod.chart.figures.PlottedScenario;
import org.sairod.ui.controls.Forms;
import org.sairod.words.Difference;
import org.sairod.words.Finding;
import org.sairod.words.Unit;

/**
 * One headline figure, as its tile words it.
 *
 * @param context a few words that set it in its scenario
 * @param comparison how it stands to the first option; empty if there is none
 * @param inFull all of it, with every digit that is known
 */
record Headline(Finding finding, String context, String comparison, Trend trend, String inFull) {
  /** Which way a difference points, for those who want less harm and more meetings. */
  enum Trend {
    NONE,
    BETTER,
    WORSE
  }

  static Headline of(Metric metric, PlottedScenario run, Optional<PlottedScenario> baseline) {
    Finding finding = run.find(metric);
    String context = metric.context(run.scenario(), run.outcome());
    String inFull =
        finding.label()
            + ": "
            + finding.quote().withInterval()
            + ", "
            + context
            + ".\n"
            + (metric.unit() == Unit.CHANCE ? "Probability " : "Mean ")
            + finding.quote().digits()
            + ".";
    if (baseline.isEmpty()) {
      return new Headline(finding, context, "", Trend.NONE, inFull);
    }
    Finding other = baseline.get().find(metric);
    Difference difference = Difference.between(finding, other);
    String comparison = difference.from(baseline.get().name());
    Trend trend =
        switch (difference.kind()) {
          case HIGHER -> metric == Metric.MEETINGS ? Trend.BETTER : Trend.WORSE;
          case LOWER -> metric == Metric.MEETINGS ? Trend.WORSE : Trend.BETTER;
          case SAME, UNCLEAR, NOT_COMPARABLE -> Trend.NONE;
        };
    String theirs = other.label() + " " + other.scope() + ": " + other.quote().text();
    return new Headline(
        finding,
        context,
        comparison,
        trend,
        inFull
            + "\n"
            + Forms.capitalised(comparison)
            + (difference.interval().isEmpty() ? "" : ", 95%: " + difference.interval())
            + " ("
            + theirs
            + ").");
  }
}
