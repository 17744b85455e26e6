package org.sairod.ui.controls;

import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Dialog;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Shows dialogs in the application's style. */
public final class Dialogs {
  private Dialogs() {}

  /** Shows a dialog over {@code owner}. Once it has closed, {@code answered} hears any result. */
  public static <T> void show(Dialog<T> dialog, Window owner, Consumer<T> answered) {
    dialog.initOwner(owner);
    Theme.style(dialog.getDialogPane());
    dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
    dialog.getDialogPane().getContent().setStyle("-fx-padding: 16 16 4 16");
    // Enter presses the button that the keyboard is on, and not always the default one.
    dialog
        .getDialogPane()
        .addEventFilter(
            KeyEvent.KEY_PRESSED,
            event -> {
              if (event.getCode() == KeyCode.ENTER && event.getTarget() instanceof Button button) {
                event.consume();
                button.fire();
              }
            });
    dialog.setOnHidden(
        event -> {
          T result = dialog.getResult();
          if (result != null) {
            Platform.runLater(() -> answered.accept(result));
          }
        });
    dialog.show();
    Stages.keepOnScreen((Stage) dialog.getDialogPane().getScene().getWindow());
  }
}
