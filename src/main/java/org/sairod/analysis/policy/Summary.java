package org.sairod.analysis.policy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/**
 * One of a search's three answers in words, the same in the window, the terminal and a report.
 *
 * @param headline its cost
 * @param description what it is
 * @param detail its risk and how far that can be trusted, or empty
 */
public record Summary(String title, String headline, String description, String detail) {
  public static final List<String> TITLES =
      List.of("Best simple rule", "Best table", "Full-information bound");

  /** The simple rule, the table and the bound. */
  public static List<Summary> all(PolicyReport report) {
    return List.of(
        of(TITLES.get(0), report.simple(), report),
        of(TITLES.get(1), report.table(), report),
        new Summary(
            TITLES.get(2),
            "At least " + amount(report.lowerBound(), RoundingMode.DOWN) + unit(report),
            "Proven: no policy keeps the cap for less, even one that sees the asymptomatic.",
            ""));
  }

  private static Summary of(String title, Optional<Candidate> answer, PolicyReport report) {
    if (answer.isEmpty()) {
      return new Summary(title, "None found", "None of those tried keeps the cap.", "");
    }
    Appraisal figures = answer.get().appraisal();
    String parts =
        report.goal().tests().isEmpty()
            ? ""
            : (report.pricesTests() ? amount(figures.forgoneMeetings()) + " forgone and " : "")
                + amount(figures.tests())
                + " tests. ";
    return new Summary(
        title,
        amount(figures.cost()) + unit(report) + (report.isOptimal(answer.get()) ? ", optimal" : ""),
        answer.get().description(),
        parts + "Risk " + figures.quotedRisk().text() + ". " + figures.accuracy().describe() + ".");
  }

  private static String unit(PolicyReport report) {
    return report.pricesTests() ? " meetings' worth" : " meetings forgone";
  }

  private static String amount(double value) {
    return amount(value, RoundingMode.HALF_UP);
  }

  private static String amount(double value, RoundingMode mode) {
    return BigDecimal.valueOf(value).setScale(2, mode).toPlainString();
  }
}
