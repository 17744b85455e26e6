package org.sairod.ui.controls;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.shape.SVGPath;

/** Small line drawings for buttons, on a grid of 14 by 14. They take the text's colour. */
public enum Icons {
  PREVIOUS("M9 2 L4 7 L9 12"),
  NEXT("M5 2 L10 7 L5 12"),
  REMOVE("M3 3 L11 11 M11 3 L3 11"),
  UNDO("M5 1 L1.5 4.5 L5 8 M2 4.5 H8.5 A4 4 0 0 1 8.5 12.5 H5"),
  REDO("M9 1 L12.5 4.5 L9 8 M12 4.5 H5.5 A4 4 0 0 0 5.5 12.5 H9"),
  PIN("M4 1 H10 M5 1 V6 L3 9 H11 L9 6 V1 M7 9 V13.5");

  private final String path;

  Icons(String path) {
    this.path = path;
  }

  public Node node() {
    SVGPath shape = new SVGPath();
    shape.setContent(path);
    shape.getStyleClass().add("line-icon");
    return shape;
  }

  /** A button with this icon alone, whose tooltip and accessible name are {@code name}. */
  public Button button(String name, Runnable action) {
    Button button = Forms.button("", name, action);
    button.setGraphic(node());
    button.setAccessibleText(name);
    button.getStyleClass().addAll(Styles.FLAT, "icon-button");
    return button;
  }
}
