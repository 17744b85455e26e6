package org.sairod.io.sheets;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sairod.analysis.data.CountTable;
import org.sairod.model.BadInputException;
import org.sairod.model.StepDates;
import org.sairod.model.seen.Count;
import org.sairod.text.Numbers;

/**
 * Dates of people's onsets and other events, to be counted into days. Nothing else of a person is
 * kept.
 */
final class LineList {
  private final Set<Count> columns;
  private final Map<String, NavigableMap<Integer, Map<Count, Integer>>> byOutbreak =
      new LinkedHashMap<>();

  LineList(Set<Count> columns) {
    this.columns = columns;
  }

  void add(String outbreak, Count count, LocalDate date) {
    byOutbreak
        .computeIfAbsent(outbreak, unused -> new TreeMap<>())
        .computeIfAbsent((int) date.toEpochDay(), unused -> quiet())
        .merge(count, 1, Integer::sum);
  }

  /**
   * A row for every day from each outbreak's first date until {@code today}, or else until the
   * list's last.
   */
  CountTable until(Optional<LocalDate> today) {
    int last = byOutbreak.values().stream().mapToInt(NavigableMap::lastKey).max().orElseThrow();
    int end = today.map(date -> (int) date.toEpochDay()).orElse(last);
    if (end < last) {
      throw new BadInputException(
          "--today",
          "the list has a later date, " + StepDates.inFull(LocalDate.ofEpochDay(last)),
          "Mend one of them");
    }
    if (byOutbreak.values().stream().mapToLong(days -> end - days.firstKey() + 1L).sum()
        > CountTable.MOST_ROWS) {
      throw new BadInputException(
          "",
          "the list spans more than " + Numbers.count(CountTable.MOST_ROWS) + " days",
          "Check its earliest and latest dates");
    }
    List<CountTable.Row> rows = new ArrayList<>();
    byOutbreak.forEach(
        (outbreak, days) ->
            IntStream.rangeClosed(days.firstKey(), end)
                .forEach(
                    day ->
                        rows.add(
                            new CountTable.Row(
                                outbreak, 1, day, days.getOrDefault(day, quiet())))));
    return new CountTable(true, rows);
  }

  private Map<Count, Integer> quiet() {
    return columns.stream().collect(Collectors.toMap(count -> count, count -> 0));
  }
}
