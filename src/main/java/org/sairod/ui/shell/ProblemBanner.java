package org.sairod.ui.shell;

import java.util.Map;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import org.sairod.ui.controls.Forms;
import org.sairod.ui.controls.Icons;
import org.sairod.ui.controls.Scrolling;
import org.sairod.ui.session.Notice;
import org.sairod.ui.session.Session;

/** The latest problem, which stays until it is dismissed or something next goes well. */
final class ProblemBanner extends HBox {
  private static final double MOST_HEIGHT = 130;

  private final Label text = Forms.paragraph("");

  ProblemBanner(Session session) {
    getStyleClass().addAll("banner", "problem");
    text.setId("problem");
    // A broken file may have many faults, and all of them are listed.
    ScrollPane scroll = Scrolling.upTo(MOST_HEIGHT, text);
    Button copy = Forms.button("Copy", "Copy this message", this::copy);
    Button close = Icons.REMOVE.button("Dismiss (Esc)", this::dismiss);
    close.setId("dismiss");
    getChildren().addAll(scroll, copy, close);
    dismiss();
    session.loads().subscribe((old, now) -> dismiss());
    session.messages().listen(this::show);
  }

  void dismiss() {
    Forms.setShown(this, false);
  }

  private void show(Notice notice) {
    text.setText(notice.problem() ? notice.text() : "");
    Forms.setShown(this, notice.problem());
    text.notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
  }

  private void copy() {
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text.getText()));
  }
}
