package org.sairod.ui.data;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.sairod.analysis.Study;
import org.sairod.analysis.data.CountTable;
import org.sairod.analysis.data.Evidence;
import org.sairod.analysis.data.Gaps;
import org.sairod.analysis.data.Timeline;
import org.sairod.io.sheets.Header;
import org.sairod.io.sheets.Role;
import org.sairod.io.sheets.Sheet;
import org.sairod.io.sheets.TableReading;
import org.sairod.io.typed.DateText;
import org.sairod.io.typed.Spelling;
import org.sairod.model.BadInputException;
import org.sairod.model.Fault;
import org.sairod.model.seen.Count;
import org.sairod.ui.controls.Choice;
import org.sairod.ui.controls.Forms;
import org.sairod.ui.controls.TextGrid;
import org.sairod.ui.session.Messages;

/** Shows how a sheet is read, lets its columns be picked, and asks what only the user can know. */
final class ImportDialog extends Dialog<Evidence> {
  private static final ButtonType USE =
      new ButtonType("Use this table", ButtonBar.ButtonData.OK_DONE);
  private static final int ROWS_SHOWN = 200;
  private static final int NO_COLUMN = -1;

  private final Sheet sheet;
  private final Study study;
  private final Map<Role, Choice<Integer>> pickers = new EnumMap<>(Role.class);
  private final TextGrid preview =
      new TextGrid("The table as it is read", "Nothing can be read yet");
  private final Label notices = Forms.paragraph("", "hint");
  private final Label question = Forms.paragraph("", "caution");
  private final Choice<DateText.Order> orderChoice;
  private final Choice<Gaps> gapsChoice;
  private final TextField todayField = new TextField();
  private final Node orderRow;
  private final Node gapsRow;
  private final Node todayRow;
  private Header header;
  private Optional<DateText.Order> order = Optional.empty();
  private Optional<Gaps> gaps = Optional.empty();
  private Optional<Evidence> read = Optional.empty();

  ImportDialog(Sheet sheet, Study study) {
    this.sheet = sheet;
    this.study = study;
    header = Header.find(sheet);
    setTitle("Read the table");
    orderChoice =
        new Choice<>(
            "Order of the dates",
            List.of(DateText.Order.values()),
            each -> each == DateText.Order.DMY ? "Day, month, year" : "Month, day, year",
            chosen -> {
              order = Optional.of(chosen);
              reread();
            });
    gapsChoice =
        new Choice<>(
            "The skipped steps",
            List.of(Gaps.values()),
            Gaps::meaning,
            chosen -> {
              gaps = Optional.of(chosen);
              reread();
            });
    orderChoice.setId("import-order");
    gapsChoice.setId("import-gaps");
    todayField.setId("import-today");
    todayField.setPromptText(LocalDate.now(ZoneId.systemDefault()).toString());
    todayField.textProperty().subscribe((old, now) -> reread());
    orderRow = Forms.row(Forms.label("The dates are", orderChoice), orderChoice);
    gapsRow =
        Forms.row(
            Forms.label(study.scenario().inOwnWords("The skipped steps"), gapsChoice), gapsChoice);
    todayRow = Forms.row(Forms.label("The list is complete up to", todayField), todayField);
    Stream.of(orderRow, gapsRow, todayRow).forEach(row -> Forms.setShown(row, false));
    notices.setId("import-notices");
    question.setId("import-question");
    preview.setPrefHeight(0);
    VBox.setVgrow(preview, Priority.ALWAYS);
    VBox reading = new VBox(8, preview, notices, question, orderRow, gapsRow, todayRow);
    reading.setPrefSize(470, 390);
    getDialogPane().setContent(new HBox(16, roles(), reading));
    getDialogPane().getButtonTypes().addAll(USE, ButtonType.CANCEL);
    setResultConverter(button -> USE.equals(button) ? read.orElse(null) : null);
    reread();
  }

  private Node roles() {
    GridPane grid = new GridPane(8, 6);
    List<Integer> columns = IntStream.range(NO_COLUMN, header.names().size()).boxed().toList();
    for (Role role : Role.values()) {
      Choice<Integer> picker =
          new Choice<>(
              "Column for " + role.label(),
              columns,
              column -> column == NO_COLUMN ? "–" : Spelling.shorten(header.names().get(column)),
              column -> {
                header =
                    header.with(
                        role, column == NO_COLUMN ? OptionalInt.empty() : OptionalInt.of(column));
                reread();
              });
      picker.setId("import-" + role.key());
      picker.setPrefWidth(170);
      pickers.put(role, picker);
      grid.addRow(grid.getRowCount(), Forms.label(role.label(), picker), picker);
    }
    return grid;
  }

  private void reread() {
    pickers.forEach((role, picker) -> picker.display(header.roles().getOrDefault(role, NO_COLUMN)));
    read = Optional.empty();
    notices.setText("");
    preview.show(List.of(), List.of());
    try {
      read = Optional.of(attempt());
      Forms.say(question, "");
    } catch (BadInputException refusal) {
      Fault fault = refusal.faults().get(0);
      Forms.setShown(orderRow, orderRow.isVisible() || fault.field().equals(TableReading.DATES));
      Forms.setShown(gapsRow, gapsRow.isVisible() || fault.field().equals(Timeline.GAPS));
      Forms.say(
          question,
          Forms.capitalised(
              Messages.withoutFlags(
                  fault.field().startsWith("--") ? fault.problem() + "." : fault.message())));
    }
    getDialogPane().lookupButton(USE).setDisable(read.isEmpty());
  }

  private Evidence attempt() {
    Optional<LocalDate> today =
        DateText.parse(todayField.getText(), order.orElse(DateText.Order.DMY));
    TableReading reading =
        TableReading.of(sheet, header, new TableReading.Answers(order, today, study.scenario()));
    CountTable table = reading.table();
    preview.show(
        Stream.concat(Stream.of("When"), table.columns().stream().map(Count::label)).toList(),
        table.rows().stream()
            .limit(ROWS_SHOWN)
            .map(
                row ->
                    Stream.concat(
                            Stream.of(table.name(row)),
                            table.columns().stream()
                                .map(count -> Objects.toString(row.counts().get(count), "?")))
                        .toList())
            .toList());
    notices.setText(Messages.withoutFlags(String.join(" ", reading.notices())));
    Forms.setShown(todayRow, reading.lineList());
    if (reading.lineList() && today.isEmpty()) {
      throw new BadInputException(
          "",
          "up to which day is the list complete? Type it",
          "Only the counts are kept, and no names");
    }
    Evidence evidence =
        study.data().withTable(table).withGaps(gaps).withBeginning(Optional.empty());
    notices.setText(
        notices.getText()
            + " "
            + String.join(" ", Timeline.of(evidence, study.explaining()).notices()));
    return evidence;
  }
}
