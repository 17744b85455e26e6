package org.sairod.cli.fit;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sairod.analysis.Study;
import org.sairod.analysis.data.Evidence;
import org.sairod.io.files.BadFileException;
import org.sairod.io.sheets.Header;
import org.sairod.io.sheets.Role;
import org.sairod.io.sheets.Sheet;
import org.sairod.io.sheets.Sheets;
import org.sairod.io.sheets.TableReading;
import org.sairod.io.typed.DateText;
import org.sairod.io.typed.Spelling;
import org.sairod.model.BadInputException;
import picocli.CommandLine.Option;

/** The flags that name a table of counts, and say how to read it. */
final class TableFlags {
  @Option(
      names = "--data",
      paramLabel = "CASES.csv",
      description = "The counts, as CSV or .xlsx (default: the table saved in the scenario).")
  private @Nullable Path file;

  @Option(
      names = "--column",
      paramLabel = "ROLE=HEADING",
      description =
          "Pick a column, as in cases=Onsets. With no heading, leave that role out. Repeat it for others.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--dates",
      paramLabel = "dmy|mdy",
      description = "Whether the day or the month comes first, where the dates do not tell.")
  private Optional<DateText.Order> order = Optional.empty();

  private Optional<LocalDate> today = Optional.empty();

  @Option(
      names = "--today",
      paramLabel = "DATE",
      description = "The last day that a line list covers, as 2020-03-05.")
  void today(String text) {
    today =
        Optional.of(
            DateText.iso(text.strip())
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "--today",
                            Spelling.quote(text) + " is not a date",
                            "Write it like 2020-03-05")));
  }

  /**
   * The study's evidence, with the table that the flags name. Answers that were saved for another
   * table do not carry over.
   */
  Evidence read(Study study, Consumer<String> notices) {
    Evidence saved = study.data();
    if (file == null) {
      if (!saved.hasCounts() || !columns.isEmpty() || order.isPresent() || today.isPresent()) {
        throw new BadInputException(
            "--data",
            saved.hasCounts()
                ? "it is missing, and --column, --dates and --today say how to read it"
                : "it is missing, and the scenario has no saved table",
            "Add it, as in --data cases.csv");
      }
      return saved;
    }
    Sheet sheet = Sheets.open(file);
    TableReading reading =
        BadFileException.naming(
            file,
            () ->
                TableReading.of(
                    sheet,
                    header(sheet),
                    new TableReading.Answers(order, today, study.scenario())));
    if (today.isPresent() && !reading.lineList()) {
      throw new BadInputException(
          "--today",
          "the table is not a line list",
          "Leave it out, and add rows of 0 for the quiet days");
    }
    reading.notices().forEach(notices);
    return saved
        .withTable(reading.table())
        .withGaps(Optional.empty())
        .withBeginning(Optional.empty());
  }

  private Header header(Sheet sheet) {
    Map<Role, String> picks = new LinkedHashMap<>();
    for (String pick : columns) {
      String[] sides = pick.split("=", 2);
      Role role =
          Role.named(sides[0])
              .filter(any -> sides.length == 2)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "--column",
                          Spelling.quote(pick) + " does not name a role and a heading",
                          "Write it like cases=Onsets, with one of: "
                              + Stream.of(Role.values())
                                  .map(Role::key)
                                  .collect(Collectors.joining(", "))));
      picks.put(role, sides[1]);
    }
    Header header = Header.find(sheet, picks.values());
    for (Map.Entry<Role, String> pick : picks.entrySet()) {
      header =
          header.with(
              pick.getKey(),
              pick.getValue().isBlank()
                  ? OptionalInt.empty()
                  : OptionalInt.of(header.column(pick.getValue())));
    }
    return header;
  }
}
