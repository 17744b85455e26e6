package org.sairod.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.logging.Logger;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.sairod.analysis.Study;
import org.sairod.io.Samples;
import org.sairod.io.StudyFiles;
import org.sairod.model.BadInputException;
import org.sairod.ui.document.Settings;
import org.sairod.ui.export.FilePicker;
import org.sairod.ui.session.Messages;
import org.sairod.ui.shell.MainWindow;

/** Starts the window. */
public final class Launcher {
  /** With this system property set to true, start-up can be timed and an image tried unattended. */
  private static final String QUIT_AFTER_FIRST_CHART = "sairod.quitAfterFirstChart";

  /** Held here, since a logger that nobody holds forgets its level. */
  private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

  private Launcher() {}

  /**
   * Shows the window on {@code file}, or on a sample, and returns when it has been closed. A file
   * that cannot be opened is reported in the window, since a desktop's user sees no terminal.
   */
  public static void open(Optional<Path> file) {
    // JavaFX warns of being on the class path, where ChartFX needs it to be.
    TOOLKIT_LOG.setFilter(
        entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX"));
    // An exported picture may be larger than the usual limit of a texture.
    System.setProperty("prism.maxTextureSize", "16384");
    // The file is read while the toolkit starts.
    CompletableFuture<Consumer<Stage>> opening = CompletableFuture.supplyAsync(() -> prepare(file));
    CompletableFuture<Stage> closed = new CompletableFuture<>();
    Platform.startup(
        () -> {
          try {
            Stage stage = new Stage();
            stage.setOnHidden(event -> closed.complete(stage));
            opening.join().accept(stage);
          } catch (RuntimeException | Error e) {
            closed.completeExceptionally(e);
          }
        });
    try {
      closed.join();
    } finally {
      Platform.exit();
    }
  }

  private static Consumer<Stage> prepare(Optional<Path> file) {
    if (file.isEmpty()) {
      return showing(Samples.first().load(), window -> {});
    }
    try {
      StudyFiles.Opened opened = StudyFiles.open(file.get().toAbsolutePath());
      return showing(opened.study(), window -> window.document().show(file.get(), opened));
    } catch (BadInputException e) {
      return showing(
          Samples.first().load(),
          window -> window.session().messages().problem(Messages.explain(e)));
    }
  }

  private static Consumer<Stage> showing(Study first, Consumer<MainWindow> then) {
    return stage -> {
      MainWindow window =
          new MainWindow(stage, first, Settings.usualFolder(), FilePicker.system(() -> stage));
      Thread.currentThread()
          .setUncaughtExceptionHandler(
              (thread, failure) -> window.session().messages().problem(Messages.explain(failure)));
      then.accept(window);
      window.show();
      if (Boolean.getBoolean(QUIT_AFTER_FIRST_CHART)) {
        quitAfterFirstChart(stage, window);
      }
    };
  }

  /**
   * A result is drawn in the frame after it arrives, and is on the screen by the one after that.
   */
  private static void quitAfterFirstChart(Stage stage, MainWindow window) {
    new AnimationTimer() {
      private int framesWithResult;

      @Override
      public void handle(long now) {
        if (window.results().isFresh() && ++framesWithResult > 1) {
          stop();
          System.out.println("First chart drawn");
          stage.hide();
        }
      }
    }.start();
  }
}
