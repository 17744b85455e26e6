package org.sairod.ui.controls;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/** Opens resizable windows at the size asked for. */
public final class Stages {
  private static final Duration SETTLING_TIME = Duration.seconds(1);

  private Stages() {}

  /**
   * Gives a stage its scene and its least size. On Linux, JavaFX 21 often shrinks a new window to
   * 200 by 200 (JDK-8316423), so until the window has settled its least size is the scene's own.
   */
  public static void fill(Stage stage, Scene scene, double minWidth, double minHeight) {
    stage.setScene(scene);
    stage.setMinWidth(scene.getWidth());
    stage.setMinHeight(scene.getHeight());
    PauseTransition settling = new PauseTransition(SETTLING_TIME);
    settling.setOnFinished(
        event -> {
          stage.setMinWidth(Math.min(minWidth, stage.getMinWidth()));
          stage.setMinHeight(Math.min(minHeight, stage.getMinHeight()));
        });
    stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> Platform.runLater(settling::play));
  }
}
