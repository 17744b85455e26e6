package org.sairod.ui.explore;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.sairod.analysis.Metric;

/** The inputs that differ among the scenario and its variants, beside their headline figures. */
final class DifferencesTable extends TableView<List<String>> {
  private static final double ROW_HEIGHT = 24;
  private static final double FRAME_HEIGHT = 52;
  private static final int MOST_ROWS_IN_VIEW = 5;
  private static final double CHARACTER_WIDTH = 7;
  private static final double CELL_PADDING = 22;
  private static final int MOST_CHARACTERS = 70;

  private List<String> headings = List.of();

  DifferencesTable() {
    setId("differences");
    setAccessibleText("What differs among the variants");
    getStyleClass().add("differences");
    setFixedCellSize(ROW_HEIGHT);
    setMinHeight(USE_PREF_SIZE);
  }

  /** Shows a table whose first row is its headings. */
  void show(List<List<String>> table) {
    if (!headings.equals(table.get(0))) {
      headings = table.get(0);
      getColumns().setAll(IntStream.range(0, headings.size()).mapToObj(this::column).toList());
    }
    List<List<String>> rows = table.subList(1, table.size());
    if (!getItems().equals(rows)) {
      getItems().setAll(rows);
    }
    for (int index = 0; index < headings.size(); index++) {
      int column = index;
      int longest =
          Stream.concat(
                  getColumns().get(column).getText().lines(),
                  rows.stream().map(row -> row.get(column)))
              .mapToInt(String::length)
              .max()
              .orElse(0);
      getColumns()
          .get(index)
          .setPrefWidth(CELL_PADDING + CHARACTER_WIDTH * Math.min(MOST_CHARACTERS, longest));
    }
    setPrefHeight(FRAME_HEIGHT + ROW_HEIGHT * Math.min(MOST_ROWS_IN_VIEW, rows.size()));
  }

  /** Broken at the space nearest to its middle, so that the columns fit a laptop's screen. */
  private static String onTwoLines(String heading) {
    return IntStream.range(0, heading.length())
        .filter(at -> heading.charAt(at) == ' ')
        .boxed()
        .min(Comparator.comparingInt(at -> Math.abs(2 * at - heading.length())))
        .map(at -> heading.substring(0, at) + "\n" + heading.substring(at + 1))
        .orElse(heading);
  }

  private TableColumn<List<String>, String> column(int index) {
    TableColumn<List<String>, String> column = new TableColumn<>(onTwoLines(headings.get(index)));
    column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(cell.getValue().get(index)));
    column.setSortable(false);
    column.setReorderable(false);
    if (index >= headings.size() - Metric.values().length) {
      column.getStyleClass().add("result");
    }
    return column;
  }
}
