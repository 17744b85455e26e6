package org.sairod.ui.controls;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Parent;

/** The application's two looks. */
public enum Theme {
  LIGHT,
  DARK;

  private static final String STYLESHEET =
      Objects.requireNonNull(Theme.class.getResource("window.css")).toExternalForm();

  /** Gives every window this look. */
  public void apply() {
    Application.setUserAgentStylesheet(
        (this == DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
  }

  /** Adds the application's own styles to the root of a window or a dialog. */
  public static void style(Parent root) {
    root.getStylesheets().add(STYLESHEET);
  }
}
