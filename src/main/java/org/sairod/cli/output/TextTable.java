package org.sairod.cli.output;

import java.util.ArrayList;
import java.util.List;

/** Lines up columns of text for a terminal. */
public final class TextTable {
  private final int labelColumns;
  private final List<List<String>> rows = new ArrayList<>();
  private final List<Integer> widths = new ArrayList<>();

  /** The first {@code labelColumns} columns are set to the left, and the others to the right. */
  public TextTable(int labelColumns) {
    this.labelColumns = labelColumns;
  }

  public TextTable add(List<String> cells) {
    rows.add(List.copyOf(cells));
    for (int column = 0; column < cells.size(); column++) {
      if (column == widths.size()) {
        widths.add(0);
      }
      widths.set(column, Math.max(widths.get(column), cells.get(column).length()));
    }
    return this;
  }

  public List<String> lines() {
    return rows.stream().map(this::line).toList();
  }

  private String line(List<String> cells) {
    List<String> padded = new ArrayList<>();
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      String padding = " ".repeat(widths.get(column) - cell.length());
      padded.add(column < labelColumns ? cell + padding : padding + cell);
    }
    return String.join("  ", padded).stripTrailing();
  }
}
