package org.sairod.ui.inputs;

import javafx.scene.layout.VBox;
import org.sairod.model.Rule;

/** The controls for one kind of rule. */
abstract class RuleForm extends VBox {
  RuleForm() {
    super(6);
  }

  /** Shows the rule in force, which is of this form's kind. */
  abstract void show(Rule rule);
}
