package org.sairod.ui.controls;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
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
    centre(stage, scene);
    PauseTransition settling = new PauseTransition(SETTLING_TIME);
    settling.setOnFinished(
        event -> {
          stage.setMinWidth(Math.min(minWidth, stage.getMinWidth()));
          stage.setMinHeight(Math.min(minHeight, stage.getMinHeight()));
          bringOnScreen(stage);
        });
    stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> Platform.runLater(settling::play));
  }

  /** For a window that has just been shown and sizes itself, as a dialog does. */
  static void keepOnScreen(Stage stage) {
    ChangeListener<Number> moved = (y, old, now) -> Platform.runLater(() -> bringOnScreen(stage));
    stage.yProperty().addListener(moved);
    PauseTransition settling = new PauseTransition(SETTLING_TIME);
    settling.setOnFinished(
        event -> {
          stage.yProperty().removeListener(moved);
          bringOnScreen(stage);
        });
    Platform.runLater(settling::play);
  }

  private static void bringOnScreen(Stage stage) {
    if (stage.isShowing() && !stage.isMaximized() && stage.getY() < 0) {
      centre(stage, stage.getScene());
    }
  }

  /** The same fault may leave the title bar above the screen, unless the place is given too. */
  private static void centre(Stage stage, Scene scene) {
    Window owner = stage.getOwner();
    List<Screen> screens =
        owner == null
            ? List.of()
            : Screen.getScreensForRectangle(
                owner.getX() + owner.getWidth() / 2, owner.getY() + owner.getHeight() / 2, 1, 1);
    Rectangle2D room = screens.stream().findFirst().orElseGet(Screen::getPrimary).getVisualBounds();
    stage.setX(room.getMinX() + Math.max(0, room.getWidth() - scene.getWidth()) / 2);
    stage.setY(room.getMinY() + Math.max(0, room.getHeight() - scene.getHeight()) / 3);
  }
}
