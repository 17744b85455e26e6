package org.sairod.ui.shell;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.sairod.ui.controls.Forms;
import org.sairod.ui.controls.Icons;
import org.sairod.ui.session.Session;

/**
 * Says that the pinned options have followed an edit to the setting, and offers to take that back.
 */
final class CarriedBanner extends HBox {
  private final Session session;
  private final Label text = Forms.paragraph("");

  CarriedBanner(Session session) {
    this.session = session;
    getStyleClass().addAll("banner", "news");
    text.setId("carried");
    HBox.setHgrow(text, Priority.ALWAYS);
    Button alone =
        Forms.button(
            "This one only",
            "Keep the change to the current scenario, and put the pinned options back",
            session::keepEditToScenario);
    alone.setId("this-one-only");
    Button close = Icons.REMOVE.button("Dismiss", () -> Forms.setShown(this, false));
    getChildren().addAll(text, alone, close);
    session.dragging().subscribe((old, held) -> show());
    session.carried().subscribe(edit -> show());
  }

  /** The banner takes room from the charts, so it waits for the end of a drag. */
  private void show() {
    if (!session.dragging().get()) {
      Optional<Session.Carried> carried = session.carried().get();
      carried.ifPresent(edit -> text.setText(sentence(edit)));
      Forms.setShown(this, carried.isPresent());
    }
  }

  private static String sentence(Session.Carried edit) {
    int all = edit.after().pinnedOptions().size();
    String which =
        edit.count() < all
            ? edit.count() + " of the " + all + " pinned options"
            : all == 1 ? "the pinned option" : "the " + all + " pinned options";
    return "The change to “"
        + edit.edit()
        + "” was also made to "
        + which
        + ", to keep the comparison fair.";
  }
}
