package org.sairod.io.sheets;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sairod.io.typed.DateText;
import org.sairod.io.typed.Spelling;
import org.sairod.model.BadInputException;

/**
 * Where a sheet's table begins, and which column is which.
 *
 * @param row of the headings; one before the first row of data if there are none
 * @param names a heading for each column, or else its letter
 */
public record Header(int row, List<String> names, Map<Role, Integer> roles) {
  private static final int ROWS_SEARCHED = 100;

  public Header {
    names = List.copyOf(names);
    roles = Collections.unmodifiableMap(new TreeMap<>(roles));
  }

  /** Its best guess, which may lack roles. */
  public static Header find(Sheet sheet) {
    int searched = Math.min(ROWS_SEARCHED, sheet.rows().size());
    // Of two rows that look alike, the one nearer to the data is the header.
    Optional<Header> recognised =
        IntStream.range(0, searched)
            .mapToObj(row -> at(sheet, row))
            .filter(
                each ->
                    each.roles.size() > 1
                        || (each.roles.size() == 1
                            && sheet.rows().get(each.row).stream().noneMatch(Header::isData)))
            .reduce(
                (best, next) ->
                    next.roles.size() > best.roles.size()
                            || (next.roles.size() == best.roles.size()
                                && firstData(sheet, best.row + 1) > next.row)
                        ? next
                        : best);
    return recognised.orElseGet(() -> unrecognised(sheet)).withDatesFound(sheet);
  }

  /** As {@link #find(Sheet)}, unless a row has all of these headings. */
  public static Header find(Sheet sheet, Collection<String> headings) {
    List<String> wanted =
        headings.stream().filter(heading -> !heading.isBlank()).map(Spelling::fold).toList();
    return IntStream.range(0, wanted.isEmpty() ? 0 : Math.min(ROWS_SEARCHED, sheet.rows().size()))
        .filter(
            row ->
                sheet.rows().get(row).size() > 1
                    && sheet.rows().get(row).stream()
                        .map(Spelling::fold)
                        .toList()
                        .containsAll(wanted))
        .mapToObj(row -> at(sheet, row).withDatesFound(sheet))
        .findFirst()
        .orElseGet(() -> find(sheet));
  }

  /** With a column in this role, or with none. */
  public Header with(Role role, OptionalInt column) {
    Map<Role, Integer> changed = new TreeMap<>(roles);
    changed.remove(role);
    column.ifPresent(
        chosen -> {
          changed.values().remove(chosen);
          changed.put(role, chosen);
        });
    return new Header(row, names, changed);
  }

  /**
   * Finds a column by its heading or its letter.
   *
   * @throws BadInputException if no column has this heading or letter
   */
  public int column(String name) {
    return IntStream.range(0, names.size())
        .filter(at -> Spelling.fold(names.get(at)).equals(Spelling.fold(name)))
        .boxed()
        .findFirst()
        .or(
            () ->
                IntStream.range(0, names.size())
                    .filter(at -> letter(at).equalsIgnoreCase(name.strip()))
                    .boxed()
                    .findFirst())
        .orElseThrow(
            () ->
                new BadInputException(
                    "--column",
                    "the table has no column " + Spelling.quote(name),
                    "Use one of: " + list()));
  }

  String list() {
    return names.stream().limit(20).map(Spelling::shorten).collect(Collectors.joining(", "));
  }

  private static Header at(Sheet sheet, int row) {
    List<String> cells = row < 0 ? List.of() : sheet.rows().get(row);
    Map<Role, Integer> roles = new EnumMap<>(Role.class);
    for (int column = 0; column < cells.size(); column++) {
      int at = column;
      Role.ofHeading(cells.get(column))
          .ifPresent(
              role ->
                  roles.merge(
                      role,
                      at,
                      (first, second) ->
                          role == Role.TIME && rank(cells.get(second)) > rank(cells.get(first))
                              ? second
                              : first));
    }
    int width =
        Math.max(
            cells.size(),
            sheet.rows().stream()
                .skip(row + 1L)
                .limit(ROWS_SEARCHED)
                .mapToInt(List::size)
                .max()
                .orElse(0));
    return new Header(
        row,
        IntStream.range(0, width)
            .mapToObj(
                column ->
                    column < cells.size() && !cells.get(column).isEmpty()
                        ? cells.get(column)
                        : letter(column))
            .toList(),
        roles);
  }

  /**
   * Of several columns of time, an onset is wanted before any other date, and a date before a day's
   * name or number.
   */
  private static int rank(String heading) {
    String words = Role.words(heading);
    return words.contains("onset") ? 2 : words.contains("date") ? 1 : 0;
  }

  /**
   * The headings are then the last words before the data. Two bare columns are a time and the
   * cases.
   */
  private static Header unrecognised(Sheet sheet) {
    int data = firstData(sheet, 0);
    int row = data - 1;
    while (row >= 0 && sheet.rows().get(row).isEmpty()) {
      row--;
    }
    Header header = at(sheet, row);
    return row < 0 && header.names.size() == 2
        ? header.with(Role.TIME, OptionalInt.of(0)).with(Role.CASES, OptionalInt.of(1))
        : header;
  }

  private Header withDatesFound(Sheet sheet) {
    int data = firstData(sheet, row + 1);
    return roles.containsKey(Role.TIME) || data == sheet.rows().size()
        ? this
        : with(
            Role.TIME,
            IntStream.range(0, names.size())
                .filter(
                    column ->
                        !roles.containsValue(column) && DateText.isDate(sheet.cell(data, column)))
                .findFirst());
  }

  private static int firstData(Sheet sheet, int from) {
    return IntStream.range(from, sheet.rows().size())
        .filter(
            row -> {
              List<String> cells = sheet.rows().get(row);
              return cells.stream().anyMatch(Header::isData)
                  && (cells.size() > 1 || DateText.isDate(cells.get(0)));
            })
        .findFirst()
        .orElse(sheet.rows().size());
  }

  private static boolean isData(String cell) {
    return cell.matches("\\d{1,9}") || DateText.isDate(cell);
  }

  private static String letter(int column) {
    return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
