package org.sairod.ui.shell;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.sairod.ui.controls.Dialogs;
import org.sairod.ui.controls.Forms;
import org.sairod.ui.document.Prompts;

/** Asks the document's questions in dialogs. Enter never picks the answer that loses something. */
final class PromptDialogs implements Prompts {
  private static final double WIDTH = 520;

  private record Answer(String label, Runnable action) {}

  private final Window owner;

  PromptDialogs(Window owner) {
    this.owner = owner;
  }

  @Override
  public void unsavedChanges(String name, Runnable save, Runnable discard) {
    ask(
        "Save the changes to " + name + "?",
        "If you don't, they will be lost.",
        new Answer("Save", save),
        new Answer("Don't save", discard),
        "Cancel");
  }

  @Override
  public void changedOnDisk(Path file, Runnable saveAs, Runnable overwrite) {
    ask(
        file.getFileName() + " has changed on disk",
        "Something else has written to it since it was opened here. Overwriting loses those changes.",
        new Answer("Save as…", saveAs),
        new Answer("Overwrite", overwrite),
        "Cancel");
  }

  @Override
  public void recovery(String name, Instant written, Runnable recover, Runnable discard) {
    String when =
        DateTimeFormatter.ofPattern("d MMMM yyyy 'at' HH:mm", Locale.UK)
            .format(written.atZone(ZoneId.systemDefault()));
    ask(
        "Recover " + name + "?",
        "SAIROD Explorer ended without saving it. The last change was on " + when + ".",
        new Answer("Recover", recover),
        new Answer("Discard", discard),
        "Ask next time");
  }

  private void ask(String question, String detail, Answer safe, Answer lossy, String neither) {
    ButtonType yes = new ButtonType(safe.label(), ButtonData.YES);
    ButtonType no = new ButtonType(lossy.label(), ButtonData.NO);
    ButtonType cancel = new ButtonType(neither, ButtonData.CANCEL_CLOSE);
    Alert alert = new Alert(Alert.AlertType.NONE, "", yes, no, cancel);
    alert.setTitle(MainWindow.NAME);
    VBox words = new VBox(8, Forms.paragraph(question, "question"), Forms.paragraph(detail));
    words.setPrefWidth(WIDTH);

    alert.getDialogPane().setContent(words);
    alert.getDialogPane().setAccessibleText(question + " " + detail);
    // Escape must cancel, and not answer no.
    ((Button) alert.getDialogPane().lookupButton(no)).setCancelButton(false);
    Map<ButtonType, Runnable> actions = Map.of(yes, safe.action(), no, lossy.action());
    Dialogs.show(alert, owner, pressed -> actions.getOrDefault(pressed, () -> {}).run());
    alert.getDialogPane().lookupButton(yes).requestFocus();
  }
}
