package org.sairod.ui.questions;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.sairod.analysis.logic.Reply;
import org.sairod.chart.draw.Subject;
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
  private static final double LIST_SHARE = 0.38;
  private static final double LOWEST_ANSWER = 370;

  private final QuestionsModel model;
  private final EvidenceModel evidence;
  private final QuestionForm form;
  private final ListView<Row> list = new ListView<>();
  private final Label title = Forms.paragraph("");
  private final Label detail = Forms.paragraph("");
  private final VBox selection = new VBox(8);
  private boolean listing;

  public QuestionsPane(Session session, Exporter exporter) {
    getStyleClass().add("page");
    getStylesheets()
        .add(Objects.requireNonNull(getClass().getResource("questions.css")).toExternalForm());
    model = new QuestionsModel(session);
    form = new QuestionForm(session, model);
    layOutList();
    evidence = new EvidenceModel(session, model);
    layOutSelection(new EvidenceView(evidence, exporter));
    HBox answers = new HBox(8, list, selection);
    answers.setMinHeight(LOWEST_ANSWER);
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
    list.prefWidthProperty().bind(widthProperty().multiply(LIST_SHARE));
    list.setMinWidth(0);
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
    title.getStyleClass().add("heading");
    HBox.setHgrow(title, Priority.ALWAYS);
    detail.setId("answer-detail");
    selection.getStyleClass().add("card");
    selection.setPrefWidth(0);
    selection.getChildren().addAll(Forms.row(title, resume, edit, remove), detail, view);
    VBox.setVgrow(view, Priority.ALWAYS);
    HBox.setHgrow(selection, Priority.ALWAYS);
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
    title.setText(row.map(Row::title).orElse(""));
    detail.setText(Forms.capitalised(row.flatMap(Row::reply).map(Reply::detail).orElse("")));
    Forms.setStale(detail, row.isPresent() && row.get().freshness() == Freshness.STALE);
  }
}
