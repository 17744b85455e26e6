package org.sairod.io.sheets;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.sairod.analysis.data.CountTable;
import org.sairod.model.BadInputException;
import org.sairod.model.StepDates;
import org.sairod.model.seen.Count;
import org.sairod.text.Numbers;

/**
 * Dates of people's onsets and other events, to be counted into days. Nothing else of a person is
 * kept, but for their group.
 */
final class LineList {
  private record Place(String outbreak, int day, String group) {}

  private final Set<Count> columns;
  private final Map<Place, Map<Count, Integer>> counts = new HashMap<>();
  private final Map<String, Integer> firstDays = new LinkedHashMap<>();
  private final NavigableSet<String> groups = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  LineList(Set<Count> columns) {
    this.columns = columns;
  }

  void add(String outbreak, String group, Count count, LocalDate date) {
    int day = (int) date.toEpochDay();
    groups.add(group);
    firstDays.merge(outbreak, day, Math::min);
    counts
        .computeIfAbsent(new Place(outbreak, day, groups.tailSet(group).first()), unused -> quiet())
        .merge(count, 1, Integer::sum);
  }

  /**
   * A row for every day from each outbreak's first date until {@code today}, or else until the
   * list's last.
   *
   * @param known the scenario's groups, which have had no case if a list with groups does not name
   *     them
   */
  CountTable until(Optional<LocalDate> today, List<String> known) {
    int last = counts.keySet().stream().mapToInt(Place::day).max().orElseThrow();
    int end = today.map(date -> (int) date.toEpochDay()).orElse(last);
    if (end < last) {
      throw new BadInputException(
          "--today",
          "the list has a later date, " + StepDates.inFull(LocalDate.ofEpochDay(last)),
          "Mend one of them");
    }
    if (groups.contains("") && groups.size() > 1) {
      throw new BadInputException(
          "",
          "some people in the list have a group, and some have none",
          "Give each a group, or leave that column out");
    }
    if (!groups.contains("")) {
      groups.addAll(known);
    }
    if (groups.size() * firstDays.values().stream().mapToLong(first -> end - first + 1L).sum()
        > CountTable.MOST_ROWS) {
      throw new BadInputException(
          "",
          "the list spans more than "
              + Numbers.count(CountTable.MOST_ROWS / groups.size())
              + " days",
          "Check its earliest and latest dates");
    }
    List<CountTable.Row> rows = new ArrayList<>();
    firstDays.forEach(
        (outbreak, first) -> {
          for (int day = first; day <= end; day++) {
            for (String group : groups) {
              rows.add(
                  new CountTable.Row(
                      outbreak,
                      1,
                      day,
                      counts.getOrDefault(new Place(outbreak, day, group), quiet()),
                      group));
            }
          }
        });
    return new CountTable(true, rows);
  }

  private Map<Count, Integer> quiet() {
    return columns.stream().collect(Collectors.toMap(count -> count, count -> 0));
  }
}
