package org.sairod.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;

/** A compact table of figures that are already text, for reading only. */
public final class TextGrid extends TableView<List<String>> {
  private static final double ROW_HEIGHT = 23;
  private static final double LETTER_WIDTH = 8;
  private static final double CELL_PADDING = 18;

  /** Takes its accessible name, and what to say while it has no rows. */
  public TextGrid(String name, String whenEmpty) {
    setAccessibleText(name);
    setPlaceholder(Forms.paragraph(whenEmpty, "hint"));
    setFixedCellSize(ROW_HEIGHT);
    setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    getStyleClass().addAll(Styles.DENSE, Styles.STRIPED, "text-grid");
  }

  public void show(List<String> header, List<List<String>> rows) {
    if (!getColumns().stream().map(TableColumn::getText).toList().equals(header)) {
      getItems().clear();
      getColumns().clear();
      header.forEach(name -> getColumns().add(column(name, getColumns().size())));
    }
    for (int index = 0; index < header.size(); index++) {
      int letters = header.get(index).length();
      for (List<String> row : rows) {
        letters = Math.max(letters, row.get(index).length());
      }
      TableColumn<List<String>, ?> column = getColumns().get(index);
      column.setMinWidth(CELL_PADDING + LETTER_WIDTH * letters);
      // The resize policy shares out the free width in proportion to these.
      column.setPrefWidth(column.getMinWidth());
    }
    getItems().setAll(rows);
  }

  private static TableColumn<List<String>, String> column(String name, int index) {
    TableColumn<List<String>, String> column = new TableColumn<>(name);
    column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(cell.getValue().get(index)));
    column.setSortable(false);
    column.setReorderable(false);

    return column;
  }
}
