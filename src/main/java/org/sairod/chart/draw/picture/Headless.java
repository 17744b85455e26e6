package org.sairod.chart.draw.picture;

import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;

/** Starts JavaFX without a display, so that a command can draw pictures. */
public final class Headless {
  /** Held so that its level outlives garbage collection. */
  private static final Logger FX_LOG = Logger.getLogger("javafx");

  private Headless() {}

  /** Does nothing if JavaFX already runs. */
  public static void start() {
    System.setProperty("glass.platform", "Monocle");
    System.setProperty("monocle.platform", "Headless");
    System.setProperty("prism.order", "sw");
    FX_LOG.setLevel(Level.SEVERE);
    try {
      Platform.startup(() -> {});
      Platform.setImplicitExit(false);
    } catch (IllegalStateException alreadyRunning) {
      FX_LOG.log(Level.FINE, "JavaFX was started before", alreadyRunning);
    }
  }
}
