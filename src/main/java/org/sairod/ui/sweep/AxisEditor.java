package org.sairod.ui.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.sairod.analysis.SweepPlan;
import org.sairod.chart.figures.SweepFigure;
import org.sairod.io.sweep.ValuesText;
import org.sairod.model.BadInputException;
import org.sairod.model.Parameter;
import org.sairod.model.Scenario;
import org.sairod.ui.controls.Choice;
import org.sairod.ui.controls.Forms;

/** The parameter on one axis of a sweep, and its values. */
final class AxisEditor extends HBox {
  private static final double VALUES_WIDTH = 110;

  private final SweepModel model;
  private final int axis;
  private final Consumer<String> complaints;
  private final Choice<Optional<Parameter>> parameter;
  private final TextField values = new TextField();

  /**
   * Makes the editor of the first or the second axis.
   *
   * @param complaints hears why an entry was refused, and an empty text when one is accepted
   */
  AxisEditor(SweepModel model, int axis, Consumer<String> complaints) {
    this.model = model;
    this.axis = axis;
    this.complaints = complaints;
    String which = axis == 0 ? "first" : "second";
    List<Optional<Parameter>> choices = new ArrayList<>();
    if (axis > 0) {
      choices.add(Optional.empty());
    }
    List.of(Parameter.values()).forEach(each -> choices.add(Optional.of(each)));
    parameter =
        new Choice<>(
            "The " + which + " parameter to vary",
            choices,
            choice ->
                choice.map(each -> SweepFigure.name(each, model.scenario())).orElse("Nothing else"),
            choice -> attempt(() -> model.setParameter(axis, choice)));
    parameter.setId("sweep-" + which);
    parameter.setVisibleRowCount(choices.size());
    values.setId("sweep-" + which + "-values");
    values.setAccessibleText("Values of the " + which + " parameter");
    values.setPrefWidth(VALUES_WIDTH);
    values.setMinWidth(USE_PREF_SIZE);
    model.session.scenario().map(Scenario::stepName).subscribe((old, now) -> parameter.relabel());
    Forms.explained(values, "A list such as 1, 2, 3, 5, or from:to:step such as 0.1:0.9:0.2.");
    values.setOnAction(event -> commit());
    values
        .focusedProperty()
        .subscribe(
            (was, focused) -> {
              if (!focused) {
                commit();
              }
            });
    HBox row = Forms.row(Forms.label(axis == 0 ? "Vary" : "and", parameter), parameter, values);

    getChildren().add(row);
  }

  /** Shows the plan in force. */
  void display() {
    parameter.display(current().map(SweepPlan.Axis::parameter));
    values.setDisable(current().isEmpty());
    values.setText(written());
  }

  private void commit() {
    if (values.getText().equals(written())) {
      complaints.accept("");
    } else {
      current().ifPresent(old -> attempt(() -> setValues(old.parameter(), values.getText())));
    }
  }

  private void setValues(Parameter varied, String text) {
    model.setValues(axis, ValuesText.parse(varied, text));
    ValuesText.reading(varied, text).ifPresent(model.session.messages()::info);
  }

  private void attempt(Runnable edit) {
    try {
      edit.run();
      complaints.accept("");
    } catch (BadInputException refusal) {
      complaints.accept(String.valueOf(refusal.getMessage()));
      parameter.display(current().map(SweepPlan.Axis::parameter));
    }
  }

  private String written() {
    return current().map(ValuesText::format).orElse("");
  }

  private Optional<SweepPlan.Axis> current() {
    return model.plan().axes().stream().skip(axis).findFirst();
  }
}
