package org.sairod.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** A compact table of figures that are already text, for reading only. */
public final class TextGrid extends TableView<List<String>> {
  private static final double ROW_HEIGHT = 23;
  private static final double FONT_SIZE = 13;
  private static final double CELL_PADDING = 14;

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
      int place = index;
      double widest =
          rows.stream()
              .map(row -> row.get(place))
              .distinct()
              .mapToDouble(cell -> width(cell, FontWeight.NORMAL))
              .reduce(width(header.get(index), FontWeight.BOLD), Math::max);
      TableColumn<List<String>, ?> column = getColumns().get(index);
      column.setMinWidth(CELL_PADDING + widest);
      // The resize policy shares out the free width in proportion to these.
      column.setPrefWidth(column.getMinWidth());
    }
    getItems().setAll(rows);
  }

  private static double width(String words, FontWeight weight) {
    Text text = new Text(words);
    text.setFont(Font.font("System", weight, FONT_SIZE));
    return Math.ceil(text.getLayoutBounds().getWidth());
  }

  private static TableColumn<List<String>, String> column(String name, int index) {
    TableColumn<List<String>, String> column = new TableColumn<>(name);
    column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(cell.getValue().get(index)));
    column.setSortable(false);
    column.setReorderable(false);

    return column;
  }
}
