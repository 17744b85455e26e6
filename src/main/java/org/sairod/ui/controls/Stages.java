package org.sairod.ui.controls;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import javafx.util.Subscription;

/** Opens resizable windows at the size asked for. */
public final class Stages {
  private static final Duration SETTLING_TIME = Duration.seconds(1);

  /** Room for the system's title bar and borders, which are not known before the window shows. */
  private static final int DECORATION = 40;

  private Stages() {}

  /** A scene of this size, or as much of it as the screen has room for. */
  public static Scene sceneWithinScreen(Parent root, double width, double height) {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    return new Scene(
        root,
        Math.min(width, screen.getWidth()),
        Math.min(height, screen.getHeight() - DECORATION));
  }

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
    // It is placed while it is still 200 by 200, and may then grow past the screen's edge.
    Runnable check = () -> Platform.runLater(() -> centreIfAstray(stage));
    Subscription watch =
        Subscription.combine(
            stage.yProperty().subscribe((old, now) -> check.run()),
            stage.widthProperty().subscribe((old, now) -> check.run()),
            stage.heightProperty().subscribe((old, now) -> check.run()));
    check.run();
    PauseTransition settling = new PauseTransition(SETTLING_TIME);
    settling.setOnFinished(
        event -> {
          watch.unsubscribe();
          centreIfAstray(stage);
        });
    Platform.runLater(settling::play);
  }

  private static void centreIfAstray(Stage stage) {
    if (stage.isShowing()
        && !roomFor(stage)
            .contains(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight())) {
      centre(stage, stage.getScene());
    }
  }

  private static void bringOnScreen(Stage stage) {
    if (stage.isShowing() && !stage.isMaximized() && stage.getY() < 0) {
      centre(stage, stage.getScene());
    }
  }

  /** The same fault may leave the title bar above the screen, unless the place is given too. */
  private static void centre(Stage stage, Scene scene) {
    Rectangle2D room = roomFor(stage);
    stage.setX(room.getMinX() + Math.max(0, room.getWidth() - scene.getWidth()) / 2);
    stage.setY(room.getMinY() + Math.max(0, room.getHeight() - DECORATION - scene.getHeight()) / 3);
  }

  /** The usable part of the screen that the stage's owner is on. */
  private static Rectangle2D roomFor(Stage stage) {
    Window owner = stage.getOwner();
    List<Screen> screens =
        owner == null
            ? List.of()
            : Screen.getScreensForRectangle(
                owner.getX() + owner.getWidth() / 2, owner.getY() + owner.getHeight() / 2, 1, 1);
    return screens.stream().findFirst().orElseGet(Screen::getPrimary).getVisualBounds();
  }
}
