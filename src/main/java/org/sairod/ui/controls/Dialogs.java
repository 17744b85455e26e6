package org.sairod.ui.controls;

import java.util.Set;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.control.Button;
import javafx.scene.control.Dialog;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/** Shows dialogs in the application's style. */
public final class Dialogs {
  private static final Set<EventType<?>> ATTEMPTS =
      Set.of(MouseEvent.MOUSE_PRESSED, KeyEvent.KEY_PRESSED, WindowEvent.WINDOW_CLOSE_REQUEST);
  private static final Set<EventType<?>> RELEASES =
      Set.of(MouseEvent.MOUSE_RELEASED, MouseEvent.MOUSE_EXITED_TARGET, KeyEvent.KEY_RELEASED);

  private Dialogs() {}

  /** Shows a dialog over {@code owner}. Once it has closed, {@code answered} hears any result. */
  public static <T> void show(Dialog<T> dialog, Window owner, Consumer<T> answered) {
    dialog.initOwner(owner);
    Stage stage = (Stage) dialog.getDialogPane().getScene().getWindow();
    if (Conventions.current().modalDialogsResizeTheirOwner()) {
      dialog.initModality(Modality.NONE);
      Runnable release = block(owner, stage::requestFocus);
      stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> release.run());
    }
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
    Stages.keepOnScreen(stage);
  }

  /**
   * Keeps the user's input from a window, as a modal dialog would, until the result is run.
   *
   * @param onAttempt hears of a click or a key there, or of an attempt to close it
   */
  public static Runnable block(Window window, Runnable onAttempt) {
    EventHandler<Event> guard =
        event -> {
          boolean attempt = ATTEMPTS.contains(event.getEventType());
          // A key or button that was down before must still be seen to come up.
          if (attempt
              || (event instanceof InputEvent && !RELEASES.contains(event.getEventType()))) {
            event.consume();
          }
          if (attempt) {
            onAttempt.run();
          }
        };
    window.addEventFilter(Event.ANY, guard);
    return () -> window.removeEventFilter(Event.ANY, guard);
  }
}
