package org.sairod.ui;

import io.fair_acc.chartfx.Chart;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.sairod.chart.draw.diagram.FlowView;
import org.sairod.ui.export.ChartCard;

/** Finds what a user cannot read in full. Call it on the FX thread, once the scene is laid out. */
public final class Clipping {
  /** For snapping to pixels, and for a focus ring. */
  private static final double SLACK = 2.5;

  private Clipping() {}

  /** Each control under {@code root} that is cut short, or is out of view with no way to scroll. */
  public static List<String> in(Node root) {
    return Stream.concat(cutText(root, true).stream(), outOfView(root).stream()).toList();
  }

  /** As {@link #in}, and also a chart's shortened words, and any scrolling but a list's rows. */
  public static List<String> strictlyIn(Node root) {
    return Stream.of(in(root), cutText(root, false), scrolling(root))
        .flatMap(List::stream)
        .toList();
  }

  /** Text that shows less than it was given, either in controls or else in drawings. */
  private static List<String> cutText(Node root, boolean ofControls) {
    return visible(root)
        .filter(Text.class::isInstance)
        .map(Text.class::cast)
        .filter(text -> text.getParent() instanceof Labeled == ofControls && isCut(text))
        .map(text -> "cut to \"" + text.getText() + "\": " + text.getParent())
        .toList();
  }

  /** Controls and charts that reach beyond something that holds them, or beyond the window. */
  private static List<String> outOfView(Node root) {
    return visible(root)
        .filter(
            node ->
                node instanceof Control || node instanceof ChartCard || node instanceof FlowView)
        .flatMap(node -> overflow(node).stream())
        .toList();
  }

  /** Panes that show only part of their content, and lists and tables that are too narrow. */
  private static List<String> scrolling(Node root) {
    return visible(root)
        .filter(ScrollBar.class::isInstance)
        .map(ScrollBar.class::cast)
        .filter(
            bar ->
                bar.getOrientation() == Orientation.HORIZONTAL
                    || bar.getParent() instanceof ScrollPane)
        .map(bar -> bar.getOrientation() + " scrolling in " + bar.getParent().getParent())
        .toList();
  }

  /** The heights of the areas in which the visible charts draw their data. */
  public static List<Double> plotHeights(Node root) {
    return visible(root)
        .filter(Chart.class::isInstance)
        .map(chart -> ((Chart) chart).getCanvas().getHeight())
        .toList();
  }

  private static boolean isCut(Text text) {
    if (text.getParent() instanceof Labeled owner) {
      String whole = Objects.requireNonNullElse(owner.getText(), "");
      return !text.getText().replace("_", "").equals(whole.replace("_", ""));
    }
    return text.getText().matches(".*\\S….*|…|\\+\\d+ more")
        && !(holder(text) instanceof TextInputControl);
  }

  private static Node holder(Node node) {
    return node instanceof Control || node.getParent() == null ? node : holder(node.getParent());
  }

  private static Optional<String> overflow(Node node) {
    Bounds own = onScene(node);
    boolean scrolls = false;
    for (Parent holder = node.getParent(); holder != null; holder = holder.getParent()) {
      scrolls |= holder.getStyleClass().contains("sheet") || isScrolled(holder);
      Bounds room =
          holder.getParent() == null
              ? new BoundingBox(0, 0, node.getScene().getWidth(), node.getScene().getHeight())
              : onScene(holder);
      boolean beside =
          own.getMinX() < room.getMinX() - SLACK || own.getMaxX() > room.getMaxX() + SLACK;
      boolean beyond =
          own.getMinY() < room.getMinY() - SLACK || own.getMaxY() > room.getMaxY() + SLACK;
      if (holder instanceof Region && (beside || (beyond && !scrolls))) {
        return Optional.of(node + " reaches out of " + holder);
      }
    }
    return Optional.empty();
  }

  private static boolean isScrolled(Node node) {
    return node.getParent() != null && node.getParent().getStyleClass().contains("viewport");
  }

  private static Bounds onScene(Node node) {
    return node.localToScene(node.getLayoutBounds());
  }

  private static Stream<Node> visible(Node node) {
    if (!node.isVisible()) {
      return Stream.empty();
    }
    List<Node> children =
        node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
    return Stream.concat(Stream.of(node), children.stream().flatMap(Clipping::visible));
  }
}
