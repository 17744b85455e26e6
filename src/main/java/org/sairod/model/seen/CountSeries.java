package org.sairod.model.seen;

import java.util.List;

/**
 * The counts of one outbreak, in rising order of step, of which the first is above 0.
 *
 * @param weight how many outbreaks were seen to go like this
 */
public record CountSeries(List<Observation> rows, Beginning beginning, double weight) {
  public CountSeries {
    rows = List.copyOf(rows);
  }

  public int lastStep() {
    return rows.get(rows.size() - 1).step();
  }

  /** The counts that any row has. */
  public List<Count> columns() {
    return rows.stream()
        .flatMap(row -> row.counts().keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }
}
