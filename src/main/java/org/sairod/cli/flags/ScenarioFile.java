package org.sairod.cli.flags;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sairod.analysis.Study;
import org.sairod.cli.output.Terminal;
import org.sairod.io.StudyFiles;
import org.sairod.words.Warning;
import org.sairod.words.Warnings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The FILE that a command works on. */
public final class ScenarioFile {
  @Mixin private final Terminal terminal = new Terminal();

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A scenario file, or a PNG exported from one.")
  private @Nullable Path path;

  private final Set<String> said = new HashSet<>();

  public Path path() {
    return Objects.requireNonNull(path);
  }

  /** Reads the file, and warns of what is valid but probably not meant. */
  public Study read() {
    StudyFiles.Opened opened = StudyFiles.open(path());
    opened.warnings().forEach(terminal::warn);
    warn(Warnings.of(opened.study().scenario()));
    return opened.study();
  }

  /** Gives those of the warnings that have not been given yet. */
  public void warn(List<Warning> warnings) {
    Warning.texts(warnings).stream().filter(said::add).forEach(terminal::warn);
  }
}
