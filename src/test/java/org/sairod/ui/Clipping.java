package org.sairod.ui;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.text.Text;

/** Finds text that a user cannot read in full. */
public final class Clipping {
  private Clipping() {}

  /** Each text under {@code root} that is cut short, or lies beyond the edge of the window. */
  public static List<String> in(Node root) {
    List<String> clipped = new ArrayList<>();
    collect(root, false, clipped);
    return clipped;
  }

  private static void collect(Node node, boolean scrolls, List<String> clipped) {
    if (!node.isVisible()) {
      return;
    }
    if (node instanceof Text drawn
        && node.getParent() instanceof Labeled label
        && label.getText() != null) {
      Bounds place = node.localToScene(node.getLayoutBounds());
      boolean cut =
          !drawn.getText().equals(label.getText()) && !label.isMnemonicParsing()
              || (drawn.getText().endsWith("...") && !label.getText().endsWith("..."));
      boolean outside =
          place.getMaxX() > node.getScene().getWidth() + 1
              || (!scrolls && place.getMaxY() > node.getScene().getHeight() + 1);
      if (cut || (outside && !label.getText().isBlank())) {
        clipped.add(label.getText() + (cut ? " reads " + drawn.getText() : " is out of view"));
      }
    }
    if (node instanceof Parent parent) {
      boolean within = scrolls || node instanceof ScrollPane || node instanceof VirtualFlow<?>;
      parent.getChildrenUnmodifiable().forEach(child -> collect(child, within, clipped));
    }
  }
}
