package org.sairod.ui.shell;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.sairod.engine.Method;
import org.sairod.engine.SolveOptions;
import org.sairod.model.Scaling;
import org.sairod.model.Scenario;
import org.sairod.ui.controls.Forms;
import org.sairod.ui.session.Session;

/** What is valid in the scenario but probably not meant, and the way out of a quantised group. */
final class WarningBanner extends HBox {
  private final Session session;
  private final Label text = Forms.paragraph("");
  private final Button trueSize;

  WarningBanner(Session session) {
    this.session = session;
    getStyleClass().addAll("banner", "caution");
    text.setId("warning");
    HBox.setHgrow(text, Priority.ALWAYS);
    trueSize =
        Forms.button(
            "Simulate at true size",
            "Scale the group, its beds, tests and starting counts up to the people that it stands for",
            () -> session.messages().attempt(this::goToTrueSize));
    trueSize.setId("true-size");
    getChildren().addAll(text, trueSize);
    session.scenario().subscribe(this::show);
  }

  private void show(Scenario scenario) {
    text.setText(String.join("\n", scenario.warnings()));
    Forms.setShown(this, !text.getText().isEmpty());
    Forms.setShown(trueSize, scenario.peoplePerMember() > 1);
  }

  private void goToTrueSize() {
    session.editScenario(
        "true size", old -> Scaling.toPopulation(old, old.standsFor().orElse(old.population())));
    SolveOptions options = session.options().get();
    if (options.method() == Method.EXACT) {
      session.options().set(options.withMethod(Method.AUTO));
    }
  }
}
