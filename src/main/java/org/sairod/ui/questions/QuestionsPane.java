package org.sairod.ui.questions;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.sairod.analysis.logic.Reply;
import org.sairod.chart.draw.picture.Subject;
import org.sairod.ui.controls.Conventions;
import org.sairod.ui.controls.Forms;
import org.sairod.ui.export.ChartSource;
import org.sairod.ui.export.Exporter;
import org.sairod.ui.questions.QuestionsModel.Freshness;
import org.sairod.ui.questions.QuestionsModel.Row;
import org.sairod.ui.session.Runner;
import org.sairod.ui.session.Session;

/** The Questions tab: a form, the saved questions with their answers, and one answer in full. */
public final class QuestionsPane extends VBox implements ChartSource {
  private static final double LIST_WIDTH = 410;
  private static final double NARROW_LIST_WIDTH = 264;

  private final QuestionsModel model;
  private final QuestionForm form;
  private final ListView<Row> list = new ListView<>();
  private final Label title = Forms.paragraph("", "heading");
  private final EvidenceModel evidence;
  private final Label detail = Forms.paragraph("");
  private final VBox selection = new VBox(6);
  private final HBox actions = Forms.row();
  private boolean listing;

  public QuestionsPane(Session session, Exporter exporter, ObservableValue<Boolean> cramped) {
    getStyleClass().add("page");
    getStylesheets()
        .add(Objects.requireNonNull(getClass().getResource("questions.css")).toExternalForm());
    model = new QuestionsModel(session);
    form = new QuestionForm(session, model);
    evidence = new EvidenceModel(session, model);
    layOutList();
    layOutSelection(new EvidenceView(evidence, exporter));
    VBox questions = new VBox(6, list, actions);
    questions.setMinWidth(USE_PREF_SIZE);
    selection.setPrefWidth(0);
    HBox.setHgrow(selection, Priority.ALWAYS);
    cramped.subscribe(
        small -> {
          questions.setPrefWidth(small ? NARROW_LIST_WIDTH : LIST_WIDTH);
          // The list has the title too, and the chart needs the room.
          Forms.setShown(title, !small);
        });
    HBox answers = new HBox(10, questions, selection);
    VBox.setVgrow(answers, Priority.ALWAYS);
    getChildren().addAll(form, answers);
    model.rows().subscribe(rows -> show());
    model
        .selected()
        .subscribe(
            (old, now) -> {
              boolean chosenElsewhere =
                  list.getSelectionModel().getSelectedIndex() != now.intValue();
              show();
              if (chosenElsewhere) {
                list.scrollTo(now.intValue());
              }
            });
  }

  @Override
  public Optional<Subject> charts() {
    return evidence.evidence().get() instanceof EvidenceModel.Run run
            && !evidence.stale().get()
            && model.selectedRow().isPresent()
        ? Optional.of(new Subject.Chart(run.figure()))
        : Optional.empty();
  }

  private void layOutList() {
    list.setId("answers");
    list.setAccessibleText("Saved questions");
    list.setCellFactory(view -> new AnswerCell());
    VBox.setVgrow(list, Priority.ALWAYS);
    list.setPlaceholder(
        Forms.paragraph(
            "No questions yet. Pick a plain question above, and press Ask. Its answer will follow"
                + " the sliders, and it is saved with the scenario.",
            "hint",
            "placeholder-text"));
    list.getSelectionModel()
        .selectedIndexProperty()
        .subscribe(
            (old, index) -> {
              if (!listing && index.intValue() >= 0) {
                model.selected().set(index.intValue());
              }
            });
    list.setOnKeyPressed(
        event -> {
          if (Conventions.current().deletes(event.getCode())) {
            model.removeSelected();
          } else if (event.getCode() == KeyCode.ENTER) {
            editSelected();
          }
        });
  }

  private void layOutSelection(EvidenceView view) {
    Button resume = Forms.button("Resume", "Work out the answers that were stopped", model::resume);
    model.status().subscribe(status -> Forms.setShown(resume, status == Runner.Status.STOPPED));
    Button edit = Forms.button("Edit", "Change this question", this::editSelected);
    Button remove = Forms.button("Remove", "Remove this question", model::removeSelected);
    edit.setId("edit-question");
    remove.setId("remove-question");
    detail.setId("answer-detail");
    actions.getChildren().addAll(edit, remove, resume);
    selection.getChildren().addAll(title, detail, view);
    VBox.setVgrow(view, Priority.ALWAYS);
  }

  private void editSelected() {
    model.selectedRow().map(Row::question).ifPresent(form::edit);
  }

  private void show() {
    List<Row> rows = model.rows().get();
    int selected = model.selected().get();
    listing = true;
    if (!list.getItems().equals(rows)) {
      list.getItems().setAll(rows);
    }
    list.getSelectionModel().select(selected);
    listing = false;
    Optional<Row> row = model.selectedRow();
    selection.setVisible(row.isPresent());
    Forms.setShown(actions, row.isPresent());
    title.setText(row.map(Row::title).orElse(""));
    detail.setText(Forms.capitalised(row.flatMap(Row::reply).map(Reply::detail).orElse("")));
    Forms.setStale(detail, row.isPresent() && row.get().freshness() == Freshness.STALE);
  }
}
