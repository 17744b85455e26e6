package org.sairod.ui.explore;

import java.util.Optional;
import org.sairod.analysis.Metric;
import org.sairod.engine.Accuracy;
import org.sairod.engine.Quantity;
import org.sairod.model.Numbers;
import org.sairod.model.Scenario;
import org.sairod.ui.session.Solved;

/**
 * One headline figure in words.
 *
 * @param interval an estimate's 95% interval; empty for an exact value
 * @param difference how it differs from the first variant; empty if there is none
 */
record Headline(String label, String value, String interval, String difference, Trend trend) {
  private static final int DIGITS = 2;

  /** Which way a difference points, for those who want fewer deaths and more meetings. */
  enum Trend {
    NONE,
    BETTER,
    WORSE
  }

  static Headline of(Metric metric, Solved solved, Optional<Solved> baseline) {
    Quantity quantity = metric.of(solved.scenario(), solved.outcome());
    String label = metric.label(solved.scenario());
    String interval =
        isEstimate(solved)
            ? metric.format(quantity.low()) + " to " + metric.format(quantity.high())
            : "";
    String value = valueOf(metric, solved);
    if (baseline.isEmpty()) {
      return new Headline(label, value, interval, "", Trend.NONE);
    }
    Solved other = baseline.get();
    Quantity before = metric.of(other.scenario(), other.outcome());
    boolean estimated = isEstimate(solved) || isEstimate(other);
    double change = quantity.value() - before.value();
    String name = other.scenario().name();
    if (change == 0 || (quantity.low() <= before.high() && before.low() <= quantity.high())) {
      String words = estimated ? "no clear change from " : "same as ";
      return new Headline(label, value, interval, words + name, Trend.NONE);
    }
    String difference =
        (estimated ? "≈ " : "") + (change > 0 ? "+" : "−") + size(metric, Math.abs(change));
    boolean better = (change > 0) == (metric == Metric.MEETINGS);
    return new Headline(
        label, value, interval, difference + " vs " + name, better ? Trend.BETTER : Trend.WORSE);
  }

  /** An estimate is marked, and a value that is lost in its error bound is given as a limit. */
  static String valueOf(Metric metric, Solved solved) {
    Quantity quantity = metric.of(solved.scenario(), solved.outcome());
    if (isEstimate(solved)) {
      return "≈ " + metric.format(quantity.value());
    }
    return quantity.error() > quantity.value()
        ? "< " + metric.format(Double.parseDouble(Numbers.bound(quantity.high())))
        : metric.format(quantity.value());
  }

  /** A few words that set a figure in its scenario. */
  static String context(Metric metric, Scenario scenario) {
    long beds = Math.round(scenario.beds() * scenario.peoplePerMember());
    return switch (metric) {
      case RISK -> "by the outbreak's end";
      case DEATHS, INFECTED ->
          "out of " + Numbers.count(scenario.standsFor().orElse(scenario.population()));
      case BEDS_FULL -> "with " + Numbers.count(beds) + (beds == 1 ? " bed" : " beds");
      case MEETINGS -> "per person per " + scenario.stepName();
    };
  }

  private static boolean isEstimate(Solved solved) {
    return solved.outcome().accuracy() instanceof Accuracy.Simulated;
  }

  private static String size(Metric metric, double change) {
    if (metric.unit() == Metric.Unit.PROBABILITY) {
      return Numbers.significant(100 * change, change >= 0.1 ? DIGITS + 1 : DIGITS) + " pts";
    }
    return change >= 10 ? metric.format(change) : Numbers.significant(change, DIGITS);
  }
}
