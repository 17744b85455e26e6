package org.sairod.ui.inputs;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.sairod.model.Parameter;
import org.sairod.text.Numbers;
import org.sairod.ui.controls.Forms;

/** The ways out of one compartment, and the chance that they leave of staying in it. */
final class ExitSliders extends VBox {
  ExitSliders(InputsModel model, String who, Parameter exit) {
    super(4, Forms.paragraph(who, "heading"));
    List<Parameter> exits = model.scenario().probabilities().exitGroup(exit);
    exits.forEach(each -> getChildren().add(new ParameterSlider(model, each)));
    Label stays = Forms.paragraph("", "hint");
    model
        .shown()
        .map(
            scenario ->
                scenario.inOwnWords("Stays another step: ")
                    + Numbers.significant(scenario.probabilities().stay(exits), 4))
        .subscribe(stays::setText);
    getChildren().add(stays);
  }
}
