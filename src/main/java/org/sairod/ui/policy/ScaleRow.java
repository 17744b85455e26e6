package org.sairod.ui.policy;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.sairod.analysis.policy.ScaleCheck;
import org.sairod.model.Parameter;
import org.sairod.ui.controls.Forms;
import org.sairod.ui.controls.NumberField;

/** The controls that carry the simple rule to a larger group, and what came of it. */
final class ScaleRow extends VBox {
  private static final double GAP = 4;
  private static final int FIRST_POPULATION = 200;

  private int population = FIRST_POPULATION;

  ScaleRow(ScaleModel model) {
    super(GAP);
    NumberField people =
        new NumberField(
            "People in the larger group", Parameter.POPULATION.range(), n -> population = (int) n);
    people.setId("policy-scale-people");
    people.display(population);
    Button simulate =
        Forms.button(
            "Simulate",
            "Scale the group, its beds and its start, and check the simple rule by simulation.",
            () -> model.simulate(population));
    simulate.setId("policy-scale");
    Label result = Forms.paragraph("", "hint");
    result.setId("policy-scale-result");
    Button adopt =
        Forms.button("Use this group", "Take the larger group into the controls.", model::adopt);
    adopt.setId("policy-scale-adopt");
    model
        .check()
        .subscribe(
            check -> {
              result.setText(check.map(ScaleCheck::describe).orElse(""));
              Forms.setShown(adopt, check.isPresent());
              Forms.setShown(result, check.isPresent());
            });
    getChildren()
        .addAll(
            Forms.row(
                Forms.label("Try the simple rule on a group of", people), people, simulate, adopt),
            result);
  }

  /** A rule that was found at the group's own size needs no scaling. */
  void setOffered(boolean offered) {
    Forms.setShown(getChildren().get(0), offered);
  }
}
