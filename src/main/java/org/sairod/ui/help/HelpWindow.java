package org.sairod.ui.help;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.sairod.ui.controls.Conventions;
import org.sairod.ui.controls.Forms;
import org.sairod.ui.controls.Stages;
import org.sairod.ui.controls.Theme;

/** Help in a window of its own, which can stay open beside the work. */
public final class HelpWindow extends Stage {
  private static final double WIDTH = 820;
  private static final double HEIGHT = 580;
  private static final double TOPICS_WIDTH = 180;
  private static final double TERM_WIDTH = 190;
  private static final String HEADING = "# ";
  private static final String BAR = " | ";

  private final ListView<Topic> topics = new ListView<>();
  private final ScrollPane page = new ScrollPane();

  private HelpWindow(Window owner) {
    initOwner(owner);
    setTitle("Help");
    topics.getItems().setAll(Topic.values());
    topics.setId("help-topics");
    topics.setAccessibleText("Help topics");
    topics.setPrefWidth(TOPICS_WIDTH);
    topics.setCellFactory(list -> new TopicCell());
    topics.getSelectionModel().selectedItemProperty().subscribe((old, topic) -> turnTo(topic));
    page.setFitToWidth(true);
    page.setFocusTraversable(true);
    BorderPane root = new BorderPane();
    root.setLeft(topics);
    root.setCenter(page);
    Theme.style(root);
    Stages.fill(
        this,
        Stages.sceneWithinScreen(root, WIDTH, HEIGHT),
        TOPICS_WIDTH + 2 * TERM_WIDTH,
        HEIGHT / 2);
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            close();
          }
        });
  }

  /** Opens help on a topic, or turns the open help to it. */
  public static void show(Window owner, Topic topic) {
    HelpWindow help =
        Window.getWindows().stream()
            .filter(HelpWindow.class::isInstance)
            .map(HelpWindow.class::cast)
            .findAny()
            .orElseGet(() -> new HelpWindow(owner));
    help.topics.getSelectionModel().select(topic);
    help.show();
    help.toFront();
  }

  private void turnTo(@Nullable Topic topic) {
    if (topic != null) {
      String text = topic.text(Conventions.current());
      VBox blocks = new VBox(Forms.paragraph(topic.title(), "help-title"));
      blocks.getStyleClass().add("help-page");
      Pattern.compile("\\R\\R+")
          .splitAsStream(text.strip())
          .forEach(block -> blocks.getChildren().add(block(block)));
      page.setContent(blocks);
      page.setVvalue(0);
      page.setAccessibleText(text);
    }
  }

  private static Node block(String text) {
    if (text.startsWith(HEADING)) {
      return Forms.paragraph(text.substring(HEADING.length()), "heading");
    }
    if (!text.contains(BAR)) {
      return Forms.paragraph(text.lines().collect(Collectors.joining(" ")));
    }
    return new VBox(6, text.lines().map(HelpWindow::row).toArray(Node[]::new));
  }

  private static Node row(String line) {
    int bar = line.indexOf(BAR);
    Label term = Forms.paragraph(line.substring(0, bar), "term");
    term.setMinWidth(TERM_WIDTH);
    term.setMaxWidth(TERM_WIDTH);
    return new HBox(10, term, Forms.paragraph(line.substring(bar + BAR.length())));
  }

  private static final class TopicCell extends ListCell<Topic> {
    @Override
    protected void updateItem(@Nullable Topic topic, boolean empty) {
      super.updateItem(topic, empty);
      setText(topic == null ? null : topic.title());
    }
  }
}
