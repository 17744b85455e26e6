package org.sairod.io.sheets;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sairod.analysis.data.CountTable;
import org.sairod.io.typed.DateText;
import org.sairod.io.typed.NumberText;
import org.sairod.io.typed.Spelling;
import org.sairod.model.BadInputException;
import org.sairod.model.Parameter;
import org.sairod.model.StepDates;
import org.sairod.model.seen.Count;
import org.sairod.text.Numbers;
import org.sairod.words.Masking;
import org.sairod.words.Phrases;

/** Reads the rows under a header. It leaves out only what is plainly no data, and says so. */
final class TableReader {
  private static final Pattern UNKNOWN =
      Pattern.compile("(?i)|[-–—?.]+|#?n/?a|nan|null|unknown|missing|not known");
  private static final Pattern SUMMARY =
      Pattern.compile("(?i).*\\b(sub)?(totals?|sum|summe|gesamt|mean|average|notes?|source)\\b.*");
  private static final Pattern PERSONAL =
      Pattern.compile(".*\\b(name|id|resident|patient|person|pupil|room|age|sex|initials)\\b.*");
  private static final Pattern STEP =
      Pattern.compile("(?i)(?:(?:day|week|step) ?)?(\\d{1,4})(?:[.,]0+)?");

  private final Sheet sheet;
  private final Header header;
  private final TableReading.Answers answers;
  private final int timeColumn;
  private final List<String> notices = new ArrayList<>();

  /** By row. */
  private final List<String> outbreaks = new ArrayList<>();

  private final List<String> weights = new ArrayList<>();
  private final Map<Count, Integer> columns = new EnumMap<>(Count.class);

  TableReader(Sheet sheet, Header header, TableReading.Answers answers) {
    this.sheet = sheet;
    this.header = header;
    this.answers = answers;
    if (sheet.rows().stream().allMatch(List::isEmpty)) {
      throw new BadInputException(
          "", "the table is empty", "Give it a column of dates and one of cases");
    }
    timeColumn =
        Optional.ofNullable(header.roles().get(Role.TIME))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "",
                        "no column of dates or steps was recognised among: " + header.list(),
                        "Head it \"date\" or \"step\", or pick it (--column date=NAME)"));
    header
        .roles()
        .forEach((role, column) -> role.count().ifPresent(count -> columns.put(count, column)));
    fillDown();
  }

  TableReading read() {
    boolean dated = body().anyMatch(row -> DateText.isDate(sheet.cell(row, timeColumn)));
    Predicate<String> isTime = dated ? DateText::isDate : STEP.asMatchPredicate();
    List<Integer> rows =
        body().filter(row -> isTime.test(sheet.cell(row, timeColumn))).boxed().toList();
    if (rows.isEmpty()) {
      throw new BadInputException(
          "",
          "the column " + name(timeColumn) + " has no dates or steps",
          "Write them like 2020-03-05, with the year, or as 1, 2, 3");
    }
    boolean lineList = dated && isLineList(rows);
    accountForOthers(new HashSet<>(rows), rows.get(rows.size() - 1), lineList);
    DateText.Order order = dated ? order(rows, lineList) : DateText.Order.DMY;
    CountTable table =
        lineList
            ? countPeople(rows, order)
            : new CountTable(
                dated, rows.stream().map(row -> counts(row, time(row, dated, order))).toList());
    List<CountTable.Row> all = table.rows();
    notices.add(
        0,
        (lineList ? "A line list of " + Numbers.count(rows.size()) + " people, counted into " : "")
            + Phrases.counted(all.size(), lineList ? "day" : "row")
            + ", from "
            + table.name(all.get(0))
            + " to "
            + table.name(all.get(all.size() - 1))
            + ". Columns: "
            + header.roles().entrySet().stream()
                .map(
                    role ->
                        name(role.getValue())
                            + " as "
                            + (role.getKey() != Role.TIME
                                ? role.getKey().key()
                                : lineList ? "onset" : dated ? "date" : "step"))
                .collect(Collectors.joining(", "))
            + ".");
    List<String> unused =
        IntStream.range(0, header.names().size())
            .filter(
                column ->
                    !header.roles().containsValue(column)
                        && rows.stream().anyMatch(row -> !sheet.cell(row, column).isEmpty()))
            .mapToObj(this::name)
            .toList();
    if (!unused.isEmpty()) {
      notices.add(
          "Not used: "
              + String.join(", ", unused.subList(0, Math.min(10, unused.size())))
              + (unused.size() > 10 ? " and others." : "."));
    }
    return new TableReading(table, notices, lineList);
  }

  private IntStream body() {
    return IntStream.range(header.row() + 1, sheet.rows().size());
  }

  /** It has no column of counts, and something else tells that its rows are people. */
  private boolean isLineList(List<Integer> rows) {
    if (columns.values().stream()
        .anyMatch(
            column ->
                rows.stream()
                    .anyMatch(row -> sheet.cell(row, column).matches("\\d{1,4}([.,]0+)?")))) {
      return false;
    }
    boolean numbers =
        IntStream.range(0, header.names().size())
            .filter(column -> !header.roles().containsValue(column))
            .anyMatch(
                column ->
                    rows.stream().anyMatch(row -> sheet.cell(row, column).matches("\\d{1,4}")));
    boolean people =
        Role.words(header.names().get(timeColumn)).contains("onset")
            || header.names().stream().map(Role::words).anyMatch(PERSONAL.asMatchPredicate());
    return !columns.containsKey(Count.CASES) && (people || !numbers);
  }

  /** A row without a time is a note or a total, unless it stands among the data and has a count. */
  private void accountForOthers(Set<Integer> data, int last, boolean lineList) {
    if (columns.isEmpty() && !lineList) {
      throw new BadInputException(
          "",
          "no column of counts was recognised among: " + header.list(),
          "Head one \"cases\", or pick it (--column cases=NAME)");
    }
    List<Integer> others =
        body()
            .filter(row -> !data.contains(row) && !sheet.rows().get(row).isEmpty())
            .boxed()
            .toList();
    for (int row : others) {
      String time = sheet.cell(row, timeColumn);
      boolean summary =
          sheet.rows().get(row).stream()
              .limit(timeColumn + 1L)
              .map(Spelling::shorten)
              .anyMatch(SUMMARY.asMatchPredicate());
      boolean counted =
          lineList
              ? time.matches("[\\d/., -]{5,12}")
              : columns.values().stream()
                  .anyMatch(column -> sheet.cell(row, column).matches("\\d{1,9}"));
      if (counted && !summary && (row < last || time.matches("\\d.{0,12}"))) {
        throw new BadInputException(
            place(row, timeColumn),
            time.isEmpty()
                ? "the row has counts, but no date or step"
                : Spelling.quote(time) + " is not a date or step like the others",
            "Mend it, or remove the row");
      }
    }
    if (!others.isEmpty()) {
      notices.add(
          "Left out, for want of a date or step: "
              + (others.size() == 1 ? "row " : "rows ")
              + others.stream()
                  .limit(10)
                  .map(row -> Integer.toString(row + 1))
                  .collect(Collectors.joining(", "))
              + (others.size() > 10 ? " and others." : "."));
    }
  }

  private DateText.Order order(List<Integer> rows, boolean lineList) {
    List<String> dates =
        rows.stream()
            .flatMap(
                row ->
                    Stream.concat(
                            Stream.of(timeColumn),
                            lineList ? columns.values().stream() : Stream.empty())
                        .map(column -> sheet.cell(row, column)))
            .filter(DateText::isDate)
            .toList();
    List<DateText.Order> possible =
        Stream.of(DateText.Order.values())
            .filter(
                order -> dates.stream().allMatch(date -> DateText.parse(date, order).isPresent()))
            .toList();
    Optional<String> doubtful =
        dates.stream()
            .filter(
                date ->
                    !DateText.parse(date, DateText.Order.DMY)
                        .equals(DateText.parse(date, DateText.Order.MDY)))
            .findFirst();
    if (possible.isEmpty()) {
      throw new BadInputException(
          "",
          "some dates have the day first, and some the month",
          "Write them all alike, best as 2020-03-05");
    }
    if (answers.order().isEmpty() && possible.size() > 1 && doubtful.isPresent()) {
      throw new BadInputException(
          TableReading.DATES,
          Spelling.quote(doubtful.get())
              + " may be "
              + StepDates.inFull(DateText.parse(doubtful.get(), DateText.Order.DMY).orElseThrow())
              + " or "
              + StepDates.inFull(DateText.parse(doubtful.get(), DateText.Order.MDY).orElseThrow()),
          "Say whether the day comes first (dmy) or the month (mdy)");
    }
    DateText.Order order = answers.order().orElse(possible.get(0));
    if (!possible.contains(order)) {
      throw new BadInputException(
          TableReading.DATES,
          "the dates do not all fit " + order.key(),
          "Use " + possible.get(0).key());
    }
    doubtful.ifPresent(
        any ->
            notices.add(
                order == DateText.Order.DMY
                    ? "The day comes before the month."
                    : "The month comes before the day."));
    return order;
  }

  private int time(int row, boolean dated, DateText.Order order) {
    String cell = sheet.cell(row, timeColumn);
    if (dated) {
      return (int) DateText.parse(cell, order).orElseThrow().toEpochDay();
    }
    int number = Integer.parseInt(STEP.matcher(cell).replaceFirst("$1"));
    int step =
        Role.words(header.names().get(timeColumn)).startsWith("week")
            ? number * 7 / answers.daysInStep()
            : number;
    BadInputException.throwIfAny(
        Parameter.STEPS.range().check(place(row, timeColumn), step).stream().toList());
    return step;
  }

  private CountTable.Row counts(int row, int time) {
    Map<Count, Integer> counts = new EnumMap<>(Count.class);
    columns.forEach(
        (count, column) -> {
          if (!UNKNOWN.matcher(sheet.cell(row, column)).matches()) {
            counts.put(
                count,
                (int)
                    NumberText.parse(
                        place(row, column), sheet.cell(row, column), CountTable.COUNTS));
          }
        });
    String weight = weights.get(row);
    return new CountTable.Row(
        outbreaks.get(row),
        weight.isEmpty()
            ? 1
            : NumberText.parse(
                place(row, header.roles().getOrDefault(Role.WEIGHT, 0)),
                weight,
                CountTable.WEIGHTS),
        time,
        counts,
        Masking.line(cell(row, Role.GROUP)));
  }

  /** A name and a weight may be written once, on an outbreak's first row. */
  private void fillDown() {
    String outbreak = "";
    String weight = "";
    for (int row = 0; row < sheet.rows().size(); row++) {
      String name = cell(row, Role.OUTBREAK);
      weight = name.isEmpty() || name.equals(outbreak) ? weight : "";
      outbreak = name.isEmpty() ? outbreak : name;
      weight = cell(row, Role.WEIGHT).isEmpty() ? weight : cell(row, Role.WEIGHT);
      outbreaks.add(Masking.line(outbreak));
      weights.add(weight);
    }
  }

  private String cell(int row, Role role) {
    Integer column = header.roles().get(role);
    return column == null || row <= header.row() ? "" : sheet.cell(row, column);
  }

  private CountTable countPeople(List<Integer> rows, DateText.Order order) {
    Map<Count, Integer> events = new EnumMap<>(Map.of(Count.CASES, timeColumn));
    columns.forEach(
        (count, column) -> {
          if (count.isFlow()
              && rows.stream().anyMatch(row -> DateText.isDate(sheet.cell(row, column)))) {
            events.put(count, column);
          } else {
            notices.add("The column " + name(column) + " has no dates, so it is not counted.");
          }
        });
    LineList list = new LineList(events.keySet());
    // Somebody who was found by a test, and never fell ill, has no onset.
    body()
        .forEach(
            row ->
                events.forEach(
                    (count, column) ->
                        DateText.parse(sheet.cell(row, column), order)
                            .ifPresent(
                                date ->
                                    list.add(
                                        outbreaks.get(row),
                                        Masking.line(cell(row, Role.GROUP)),
                                        count,
                                        date))));
    if (answers.today().isEmpty()) {
      notices.add(
          "The list is taken to end on its last date. Quiet days since then are evidence too: give today's date (--today).");
    }
    return list.until(answers.today(), answers.groups());
  }

  private String name(int column) {
    return Spelling.quote(header.names().get(column));
  }

  private String place(int row, int column) {
    return "row " + (row + 1) + ", column " + name(column);
  }
}
