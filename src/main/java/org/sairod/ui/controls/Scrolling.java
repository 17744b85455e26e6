package org.sairod.ui.controls;

import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** Keeps what matters in view in a pane that scrolls up and down. */
public final class Scrolling {
  private static final double MARGIN = 8;

  private Scrolling() {}

  /**
   * Fills the room that it is given, and scrolls where that is less than the content's least
   * height.
   */
  public static ScrollPane whenShort(Region content) {
    // A scroll pane asks for the least height at no particular width, which leaves out wrapped
    // lines.
    StackPane holder =
        new StackPane(content) {
          @Override
          protected double computeMinHeight(double width) {
            return super.computeMinHeight(width < 0 && getWidth() > 0 ? getWidth() : width);
          }

          @Override
          protected double computePrefHeight(double width) {
            return computeMinHeight(width);
          }
        };
    ScrollPane pane = new ScrollPane(holder);
    holder.widthProperty().subscribe((old, now) -> Platform.runLater(holder::requestLayout));
    pane.setFitToWidth(true);
    pane.setFitToHeight(true);
    pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    pane.setMinSize(0, 0);
    pane.setPrefSize(0, 0);
    pane.setFocusTraversable(false);

    followFocus(pane);
    return pane;
  }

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
