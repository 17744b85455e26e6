package org.sairod.cli.flags;

import org.sairod.analysis.PolicyGoal;
import org.sairod.io.typed.NumberText;
import org.sairod.model.BadInputException;
import org.sairod.model.Parameter;
import org.sairod.model.Range;

/** Reads a flag's {@code FROM:TO}, where one number alone is both ends. */
public final class RangeFlag {
  private RangeFlag() {}

  public static PolicyGoal.Span parse(String flag, String text, Parameter parameter) {
    String[] ends = text.split(":", -1);
    if (ends.length > 2) {
      throw new BadInputException(flag, text + " is not a range", "Write FROM:TO, such as 1:5");
    }
    Range whole = Range.counts(0, (int) parameter.range().max());
    int from = (int) NumberText.parse(flag, ends[0], whole);
    int to = (int) NumberText.parse(flag, ends[ends.length - 1], whole);
    if (from > to) {
      throw new BadInputException(
          flag, "the range " + text + " is empty", "Put the lower end first");
    }
    return new PolicyGoal.Span(from, to);
  }
}
