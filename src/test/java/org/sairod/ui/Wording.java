package org.sairod.ui;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;

/** Gathers what a pane says, to the eye and to a screen reader. */
public final class Wording {
  private Wording() {}

  /** The texts, names and tooltips of the visible controls. Call it on the FX thread. */
  public static List<String> of(Node root) {
    return root.lookupAll("*").stream()
        .filter(node -> node instanceof Control && PaneTest.isInView(node))
        .flatMap(
            node ->
                Stream.of(
                    node instanceof Labeled labeled ? labeled.getText() : null,
                    node.getAccessibleText(),
                    node.getAccessibleHelp()))
        .filter(Objects::nonNull)
        .toList();
  }
}
