package org.sairod.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sairod.io.StudyFiles;
import org.sairod.io.files.OperatingSystem;
import org.sairod.model.BadInputException;
import org.sairod.ui.Launcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code sairod} itself, which opens the window. */
@Command(
    name = "sairod",
    customSynopsis = {"sairod [FILE]", "       sairod COMMAND FILE [FLAG]..."},
    description = {
      "Explores outbreaks in small closed groups, with exact probabilities.",
      "Without a command it opens the window. No command needs a display."
    },
    footer = "%nSee 'sairod COMMAND --help' for a command's flags.")
final class WindowCommand implements Runnable {
  private static final String COMMANDS_INSTEAD =
      "The commands need none: try 'sairod run FILE' or 'sairod plot FILE --out X.png', and see"
          + " 'sairod --help'";

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A scenario file, or a PNG exported from one. The default is a sample.")
  private @Nullable Path file;

  @Override
  public void run() {
    // Started from a desktop's menu there is no terminal, and the window reports a bad file itself.
    if (file != null && !InstalledLauncher.current().mayLackTerminal()) {
      StudyFiles.read(file);
    }
    if (lacksDisplay()) {
      throw new BadInputException("", "there is no display for the window", COMMANDS_INSTEAD);
    }
    try {
      Launcher.open(Optional.ofNullable(file));
    } catch (UnsupportedOperationException noToolkit) {
      // JavaFX throws this both for a display that does not answer and for a missing GTK.
      throw new BadInputException(
          "",
          "the window needs GTK 3 and a display that answers (" + noToolkit.getMessage() + ")",
          COMMANDS_INSTEAD);
    }
  }

  private static boolean lacksDisplay() {
    return OperatingSystem.current() == OperatingSystem.LINUX
        && System.getProperty("glass.platform") == null
        && System.getenv().getOrDefault("DISPLAY", "").isEmpty();
  }
}
