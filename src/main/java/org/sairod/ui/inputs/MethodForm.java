package org.sairod.ui.inputs;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import javafx.beans.value.ObservableObjectValue;
import javafx.scene.layout.VBox;
import org.sairod.engine.Method;
import org.sairod.engine.SolveOptions;
import org.sairod.model.Range;
import org.sairod.ui.controls.Choice;
import org.sairod.ui.controls.Forms;
import org.sairod.ui.controls.NumberField;
import org.sairod.ui.session.Session;

/** How to solve: the method, the tolerance, and a simulation's runs and seed. */
final class MethodForm extends VBox {
  /** As many digits as a field shows. */
  private static final Range SEEDS = new Range(0, 999_999_999_999L, true);

  private final Session session;
  private final ObservableObjectValue<SolveOptions> options;

  MethodForm(Session session) {
    super(6);
    this.session = session;
    options = session.options();
    Choice<Method> method =
        new Choice<>(
            "Method",
            List.of(Method.values()),
            MethodForm::label,
            chosen -> session.setOptions(options.get().withMethod(chosen)));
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
        (old, seed) -> old.withSeed(seed.longValue()));
    getChildren()
        .add(
            Forms.paragraph(
                "These are saved with the scenario, so that its file gives the same figures again.",
                "hint"));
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
        new NumberField(
            name, range, value -> session.setOptions(write.apply(options.get(), value)));
    field.setId(name.toLowerCase(Locale.ROOT) + "-field");
    field.setPrefWidth(110);
    options.subscribe(now -> field.display(read.applyAsDouble(now)));
    getChildren()
        .add(Forms.row(Forms.label(name, field), Forms.spacer(), Forms.explained(field, help)));
  }
}
