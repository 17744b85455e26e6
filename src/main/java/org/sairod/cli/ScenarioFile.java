package org.sairod.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sairod.analysis.Study;
import org.sairod.io.StudyFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The FILE that a command works on. */
final class ScenarioFile {
  @Mixin private final Terminal terminal = new Terminal();

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A scenario file, or a PNG exported from one.")
  private @Nullable Path path;

  Path path() {
    return Objects.requireNonNull(path);
  }

  /** Reads the file, and warns of what is valid but probably not meant. */
  Study read() {
    StudyFiles.Opened opened = StudyFiles.open(path());
    opened.warnings().forEach(terminal::warn);
    opened.study().scenario().warnings().forEach(terminal::warn);
    return opened.study();
  }
}
