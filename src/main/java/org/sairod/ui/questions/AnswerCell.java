package org.sairod.ui.questions;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.sairod.analysis.logic.Answer;
import org.sairod.analysis.logic.BoundVerdict;
import org.sairod.analysis.logic.Reply;
import org.sairod.ui.controls.Forms;
import org.sairod.ui.questions.QuestionsModel.Freshness;
import org.sairod.ui.questions.QuestionsModel.Row;

/** A question in the list, with its answer in a word and how that was found. */
final class AnswerCell extends ListCell<Row> {
  private final Label title = Forms.filler("");
  private final Label formula = Forms.filler("", "formula", "hint");
  private final Label headline = new Label();
  private final Label method = new Label();
  private final VBox content = new VBox(2, Forms.row(title, headline), Forms.row(formula, method));

  AnswerCell() {
    method.getStyleClass().add("hint");
    headline.setMinWidth(USE_PREF_SIZE);
    method.setMinWidth(USE_PREF_SIZE);
    widthProperty()
        .subscribe(
            width ->
                content.setPrefWidth(
                    Math.max(0, width.doubleValue() - snappedLeftInset() - snappedRightInset())));
    setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    setPrefWidth(0);
  }

  @Override
  protected void updateItem(@Nullable Row row, boolean empty) {
    super.updateItem(row, empty);
    if (empty || row == null) {
      setGraphic(null);
      setAccessibleText(null);
      return;
    }
    Optional<Answer> answer = row.reply().flatMap(Reply::answer);
    title.setText(row.title());
    formula.setText(row.title().equals(row.question().property()) ? "" : row.question().property());
    headline.setText(row.reply().map(Reply::headline).orElse("…"));
    headline.getStyleClass().setAll("label", "answer");
    answer.flatMap(Answer::verdict).map(AnswerCell::tone).ifPresent(headline.getStyleClass()::add);
    method.setText(answer.map(AnswerCell::method).orElse(""));
    Forms.setStale(headline, row.freshness() == Freshness.STALE);
    Forms.setStale(method, row.freshness() == Freshness.STALE);
    setAccessibleText(title.getText() + " " + headline.getText() + ", " + method.getText());
    setGraphic(content);
  }

  /** The title wraps, so the height depends on the list's width. */
  @Override
  protected double computePrefHeight(double width) {
    double outer = getListView() == null ? width : getListView().getWidth() - 20;
    double room = outer - snappedLeftInset() - snappedRightInset();
    return content.prefHeight(room) + snappedTopInset() + snappedBottomInset();
  }

  private static String tone(BoundVerdict verdict) {
    return switch (verdict) {
      case HOLDS -> Styles.SUCCESS;
      case VIOLATED -> Styles.DANGER;
      case UNDECIDED -> Styles.WARNING;
    };
  }

  private static String method(Answer answer) {
    String method = answer.isEstimate() ? "estimate" : "exact";
    return answer.verdict().isPresent() ? answer.chance() + ", " + method : method;
  }
}
