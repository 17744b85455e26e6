package org.sairod.ui.controls;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;

/** Small parts of forms, made the same way in every pane. */
public final class Forms {
  private static final double GAP = 8;
  private static final double WORD_GAP = 4;
  private static final double SENTENCE_WIDTH = 270;
  private static final double TOOLTIP_WIDTH = 340;

  private Forms() {}

  /** Nodes side by side, centred on one line. */
  public static HBox row(Node... nodes) {
    HBox row = new HBox(GAP, nodes);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  /** As {@link #row}, going on to a second line where the first is too short. */
  public static FlowPane wrappingRow(Node... nodes) {
    FlowPane row = new FlowPane(GAP, GAP / 2, nodes);
    row.setMinWidth(0);
    HBox.setHgrow(row, Priority.ALWAYS);
    return row;
  }

  /** Words and fields that read as a sentence, and wrap as one. Each part is a text or a node. */
  public static FlowPane sentence(Object... parts) {
    FlowPane line = new FlowPane(WORD_GAP, GAP / 2);
    for (Object part : parts) {
      if (part instanceof Node node) {
        line.getChildren().add(node);
      } else {
        Pattern.compile(" ")
            .splitAsStream(part.toString())
            .map(Label::new)
            .forEach(line.getChildren()::add);
      }
    }
    line.setMinWidth(0);
    line.setPrefWrapLength(SENTENCE_WIDTH);
    return line;
  }

  /** A name at the left of a row, and its field at the right. */
  public static HBox labelled(String name, Node field) {
    Label label = filler(name);
    label.setLabelFor(field);
    return row(label, field);
  }

  /** {@code ticked} hears of the user's clicks alone. */
  public static CheckBox tick(String id, String text, Consumer<Boolean> ticked) {
    CheckBox box = new CheckBox(text);
    box.setId(id);
    box.setWrapText(true);
    box.setMinHeight(Region.USE_PREF_SIZE);
    box.setOnAction(event -> ticked.accept(box.isSelected()));
    return box;
  }

  /** Takes up the free width of a row. */
  public static Region spacer() {
    Region spacer = new Region();
    HBox.setHgrow(spacer, Priority.ALWAYS);
    return spacer;
  }

  /** A label that names {@code control}, also to a screen reader, and is never cut short. */
  public static Label label(String text, Node control) {
    Label label = new Label(text);
    label.setLabelFor(control);
    label.setMinWidth(Region.USE_PREF_SIZE);
    return label;
  }

  /** Text that wraps and is never cut short, with any of window.css's style classes. */
  public static Label paragraph(String text, String... styleClasses) {
    Label label = new Label(text);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    label.setMaxWidth(Double.MAX_VALUE);
    label.getStyleClass().addAll(styleClasses);
    return label;
  }

  /** A paragraph that takes the width which the rest of its row leaves. */
  public static Label filler(String text, String... styleClasses) {
    Label label = paragraph(text, styleClasses);
    label.setPrefWidth(0);
    HBox.setHgrow(label, Priority.ALWAYS);
    return label;
  }

  public static Button button(String text, String help, Runnable action) {
    Button button = explained(new Button(text), help);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return button;
  }

  /** Gives a control a tooltip, and the same help for a screen reader. */
  public static <C extends Control> C explained(C control, String help) {
    control.setTooltip(tooltip(help));
    control.setAccessibleHelp(help);
    return control;
  }

  public static Tooltip tooltip(String text) {
    Tooltip tooltip = new Tooltip(text);
    tooltip.setWrapText(true);
    tooltip.setMaxWidth(TOOLTIP_WIDTH);
    tooltip.setShowDelay(Duration.millis(600));
    tooltip.setShowDuration(Duration.seconds(30));
    return tooltip;
  }

  /** The text with a capital first letter, unless that is a Greek symbol. */
  public static String capitalised(String text) {
    return text.isEmpty() || text.charAt(0) > 'z'
        ? text
        : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** Makes Tab move on from a text area, as it does from every other control. */
  public static void letTabLeave(TextArea area) {
    area.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isShiftDown()) {
            event.consume();
            area.fireEvent(
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
          }
        });
  }

  /** Dims a result that belongs to earlier inputs, or restores it. */
  public static void setStale(Node node, boolean stale) {
    if (!stale) {
      node.getStyleClass().remove("stale");
    } else if (!node.getStyleClass().contains("stale")) {
      node.getStyleClass().add("stale");
    }
  }

  /** Gives a label its text, and hides it while that is empty. */
  public static void say(Label label, String text) {
    label.setText(text);
    setShown(label, !text.isEmpty());
  }

  /** Shows a node, or hides it so that it takes no room. */
  public static void setShown(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }
}
