package org.sairod.ui.policy;

import java.util.List;
import org.sairod.ui.controls.Choice;

/** Keeps a drop-down list in step with items that change. */
final class Choices {
  private Choices() {}

  static <T> void display(Choice<T> choice, List<T> items, T value) {
    if (!choice.getItems().equals(items)) {
      // With nothing selected, replacing the items cannot pass for a choice by the user.
      choice.setValue(null);
      choice.getItems().setAll(items);
    }
    choice.display(value);
  }
}
