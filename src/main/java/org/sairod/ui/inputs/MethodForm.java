package org.sairod.ui.inputs;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ObjectProperty;
import javafx.scene.layout.VBox;
import org.sairod.engine.Method;
import org.sairod.engine.SolveOptions;
import org.sairod.model.Range;
import org.sairod.ui.controls.Choice;
import org.sairod.ui.controls.Forms;
import org.sairod.ui.controls.NumberField;

/** How to solve: the method, the tolerance, and a simulation's runs and seed. */
final class MethodForm extends VBox {
  /** As many digits as a field shows. */
  private static final Range SEEDS = new Range(0, 999_999_999_999L, true);

  private final ObjectProperty<SolveOptions> options;

  MethodForm(ObjectProperty<SolveOptions> options) {
    super(6);
    this.options = options;
    Choice<Method> method =
        new Choice<>(
            "Method",
            List.of(Method.values()),
            MethodForm::label,
            chosen -> options.set(options.get().withMethod(chosen)));
    method.setId("method");
    method.setMaxWidth(Double.MAX_VALUE);
    options.subscribe(now -> method.display(now.method()));
    getChildren().add(method);
    addField(
        "Tolerance",
        "No exact probability is further than this from the truth. A looser one is faster.",
        SolveOptions.TOLERANCES,
        SolveOptions::tolerance,
        SolveOptions::withTolerance);
    addField(
        "Runs",
        "How many outbreaks a simulation plays out. Four times as many halve the interval.",
        SolveOptions.RUNS,
        SolveOptions::runs,
        (old, runs) -> old.withRuns(runs.intValue()));
    addField(
        "Seed",
        "The same seed gives the same simulation.",
        SEEDS,
        now -> (double) now.seed(),
        (old, seed) ->
            new SolveOptions(old.method(), old.tolerance(), old.runs(), seed.longValue()));
    getChildren().add(Forms.paragraph("These are not saved with the scenario.", "hint"));
  }

  private static String label(Method method) {
    return switch (method) {
      case AUTO -> "Exact if it fits, else simulate";
      case EXACT -> "Always exact";
      case SIMULATE -> "Always simulate";
    };
  }

  private void addField(
      String name,
      String help,
      Range range,
      ToDoubleFunction<SolveOptions> read,
      BiFunction<SolveOptions, Double, SolveOptions> write) {
    NumberField field =
        new NumberField(name, range, value -> options.set(write.apply(options.get(), value)));
    field.setId(name.toLowerCase(Locale.ROOT) + "-field");
    field.setPrefWidth(110);
    options.subscribe(now -> field.display(read.applyAsDouble(now)));
    getChildren()
        .add(Forms.row(Forms.label(name, field), Forms.spacer(), Forms.explained(field, help)));
  }
}
