package org.sairod.ui.shell;

import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.sairod.ui.controls.Stages;
import org.sairod.ui.document.Settings;

/** Gives the window the size that it last had, as far as the screen allows. */
final class WindowFrame {
  private static final int MIN_WIDTH = 1000;
  private static final int MIN_HEIGHT = 560;
  private static final int USUAL_WIDTH = 1440;
  private static final int USUAL_HEIGHT = 860;

  private static final List<Integer> ICON_SIZES = List.of(16, 32, 48, 128);

  private final Stage stage;
  private final Settings settings;
  private final Settings.Frame opening;

  /** Puts {@code root} in the stage. On a laptop's screen the first window is maximised. */
  WindowFrame(Stage stage, Parent root, Settings settings) {
    this.stage = stage;
    this.settings = settings;
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    opening =
        settings
            .frame()
            .orElse(
                new Settings.Frame(USUAL_WIDTH, USUAL_HEIGHT, screen.getWidth() <= USUAL_WIDTH));
    Stages.fill(
        stage,
        Stages.sceneWithinScreen(
            root, Math.max(MIN_WIDTH, opening.width()), Math.max(MIN_HEIGHT, opening.height())),
        MIN_WIDTH,
        MIN_HEIGHT);
    stage.setMaximized(opening.maximised());

    ICON_SIZES.forEach(size -> stage.getIcons().add(new Image("/icons/sairod-" + size + ".png")));
  }

  void remember() {
    Scene scene = stage.getScene();
    settings.setFrame(
        stage.isMaximized()
            ? new Settings.Frame(opening.width(), opening.height(), true)
            : new Settings.Frame((int) scene.getWidth(), (int) scene.getHeight(), false));
  }
}
