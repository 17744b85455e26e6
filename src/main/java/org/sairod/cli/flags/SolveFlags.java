package org.sairod.cli.flags;

import java.util.Optional;
import org.sairod.analysis.Study;
import org.sairod.engine.Method;
import org.sairod.engine.SolveOptions;
import org.sairod.io.typed.NumberText;
import picocli.CommandLine.Option;

/** The flags that say how to solve. Each one left out comes from the file. */
public final class SolveFlags {
  @Option(
      names = "--method",
      paramLabel = "auto|exact|simulate",
      description = "The default is the file's, or auto: exact where that fits in time and memory.")
  private Optional<Method> method = Optional.empty();

  private Optional<Double> tolerance = Optional.empty();
  private Optional<Integer> runs = Optional.empty();

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of a simulation (default: the file's, or 1).")
  private Optional<Long> seed = Optional.empty();

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "The largest error of an exact probability (default: the file's, or 1e-6).")
  void tolerance(String text) {
    tolerance = Optional.of(NumberText.parse("--tolerance", text, SolveOptions.TOLERANCES));
  }

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "How many runs a simulation takes (default: the file's, or 100000).")
  void runs(String text) {
    runs = Optional.of((int) NumberText.parse("--runs", text, SolveOptions.RUNS));
  }

  public boolean asksFor(Method wanted) {
    return method.equals(Optional.of(wanted));
  }

  public Study applyTo(Study study) {
    SolveOptions saved = study.options();
    return study.withOptions(
        new SolveOptions(
            method.orElse(saved.method()),
            tolerance.orElse(saved.tolerance()),
            runs.orElse(saved.runs()),
            seed.orElse(saved.seed())));
  }
}
