package org.sairod.io.sheets;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.sairod.analysis.data.CountTable;
import org.sairod.io.typed.DateText;
import org.sairod.model.Scenario;
import org.sairod.model.StepDates;

/**
 * A sheet read as counts.
 *
 * @param notices sentences on how it was read, and on what was left out
 * @param lineList whether it had a row for each person, of which only the counts are kept
 */
public record TableReading(CountTable table, List<String> notices, boolean lineList) {
  /** The field of a refusal that an answer on the order of day and month would mend. */
  public static final String DATES = "--dates";

  /**
   * What only the user can know.
   *
   * @param today the last day that a line list covers
   * @param daysInStep how many days the scenario's step has, for a column that numbers weeks
   */
  public record Answers(
      Optional<DateText.Order> order,
      Optional<LocalDate> today,
      int daysInStep,
      List<String> groups) {
    public Answers {
      groups = List.copyOf(groups);
    }

    /** With the step and the groups of a scenario. */
    public Answers(Optional<DateText.Order> order, Optional<LocalDate> today, Scenario scenario) {
      this(order, today, StepDates.daysIn(scenario.stepName()), scenario.groups().names());
    }
  }

  /**
   * Reads the rows under a header.
   *
   * @throws BadInputException naming the row and the column of what cannot be read
   */
  public static TableReading of(Sheet sheet, Header header, Answers answers) {
    return new TableReader(sheet, header, answers).read();
  }
}
