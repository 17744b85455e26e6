package org.sairod.io.sheets;

import java.util.ArrayList;
import java.util.List;
import org.sairod.analysis.data.CountTable;
import org.sairod.model.BadInputException;
import org.sairod.text.Numbers;

/** The cells of a file or of a paste, as text, before anybody knows what they mean. */
public record Sheet(List<List<String>> rows) {
  static final int MOST_COLUMNS = 256;

  /** Room for titles, notes and empty rows. */
  static final int MOST_ROWS = CountTable.MOST_ROWS + 1000;

  public Sheet {
    rows = List.copyOf(rows);
  }

  /** Empty beyond the row's end. */
  String cell(int row, int column) {
    return column < rows.get(row).size() ? rows.get(row).get(column) : "";
  }

  int width() {
    return rows.stream().mapToInt(List::size).max().orElse(0);
  }

  /** Adds a row as it is read, without its padding. */
  static void add(List<List<String>> rows, List<String> cells) {
    List<String> bare =
        new ArrayList<>(
            cells.stream()
                .map(cell -> cell.replace('\u00a0', ' ').replace("\uFEFF", "").strip())
                .toList());
    while (!bare.isEmpty() && bare.get(bare.size() - 1).isEmpty()) {
      bare.remove(bare.size() - 1);
    }
    if (bare.size() > MOST_COLUMNS || (rows.size() >= MOST_ROWS && !bare.isEmpty())) {
      throw new BadInputException(
          "",
          "the table is too large",
          "Keep it within "
              + Numbers.count(CountTable.MOST_ROWS)
              + " rows and "
              + MOST_COLUMNS
              + " columns");
    }
    if (rows.size() < MOST_ROWS) {
      rows.add(List.copyOf(bare));
    }
  }
}
