package org.sairod.ui.controls;

import javafx.beans.binding.Bindings;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Keeps what matters in view in a pane that scrolls up and down. */
public final class Scrolling {
  private static final double MARGIN = 8;

  private Scrolling() {}

  /** As high as its content, up to {@code height}, and as wide as a row leaves it. */
  public static ScrollPane upTo(double height, Region content) {
    ScrollPane pane = new ScrollPane(content);
    pane.setFitToWidth(true);
    pane.setMinHeight(Region.USE_PREF_SIZE);
    pane.setMaxHeight(Region.USE_PREF_SIZE);
    pane.prefViewportHeightProperty().bind(Bindings.min(height, content.heightProperty()));
    HBox.setHgrow(pane, Priority.ALWAYS);
    return pane;
  }

  /** Scrolls to whichever control the keyboard moves to. */
  public static void followFocus(ScrollPane pane) {
    pane.sceneProperty()
        .flatMap(Scene::focusOwnerProperty)
        .subscribe(
            (old, owner) -> {
              // A click must not move what is under the pointer.
              if (owner != null && !owner.isHover() && isInside(owner, pane.getContent())) {
                reveal(pane, owner);
              }
            });
  }

  /** Scrolls as little as will show all of {@code node}, or else its top. */
  public static void reveal(ScrollPane pane, Node node) {
    pane.applyCss();
    pane.layout();
    Node content = pane.getContent();
    Bounds wanted = content.sceneToLocal(node.localToScene(node.getLayoutBounds()));
    double height = pane.getViewportBounds().getHeight();
    double hidden = content.getLayoutBounds().getHeight() - height;
    if (hidden > 0) {
      double top = Math.max(pane.getVvalue() * hidden, wanted.getMaxY() + MARGIN - height);
      pane.setVvalue(Math.max(0, Math.min(1, Math.min(top, wanted.getMinY() - MARGIN) / hidden)));
    }
  }

  private static boolean isInside(@Nullable Node node, Node ancestor) {
    return node != null && (node.equals(ancestor) || isInside(node.getParent(), ancestor));
  }
}
