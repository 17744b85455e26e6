package org.sairod.cli.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sairod.io.json.JsonText;
import org.sairod.words.Masking;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command's streams: results go to standard output, and all else to standard error. */
@Command
public final class Terminal {
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  public PrintWriter out() {
    return commandLine().getOut();
  }

  /** Prints text for reading, which may hold a user's names. */
  public void print(List<String> lines) {
    lines.forEach(line -> out().println(Masking.line(line)));
  }

  public void printJson(JsonNode json) {
    out().println(JsonText.of(json));
  }

  /** Says something that is not part of the result. */
  public void note(String text) {
    commandLine().getErr().println(Masking.of(text));
  }

  public void warn(String text) {
    note("Warning: " + text);
  }

  /** Shows how far the work that {@code label} names has got, once it has taken a while. */
  @SuppressWarnings("SystemConsoleNull") // On Java 17, which the image has, null means no terminal.
  public Progress progress(String label) {
    return new Progress(label, commandLine().getErr(), System.console() != null, System::nanoTime);
  }

  private CommandLine commandLine() {
    return Objects.requireNonNull(command).commandLine();
  }
}
