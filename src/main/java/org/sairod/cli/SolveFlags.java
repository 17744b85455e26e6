package org.sairod.cli;

import org.sairod.engine.Method;
import org.sairod.engine.SolveOptions;
import org.sairod.io.NumberText;
import picocli.CommandLine.Option;

/** The flags that say how to solve. */
final class SolveFlags {
  @Option(
      names = "--method",
      paramLabel = "auto|exact|simulate",
      description = "The default, auto, is exact where that fits in time and memory.")
  private Method method = SolveOptions.DEFAULT.method();

  private double tolerance = SolveOptions.DEFAULT.tolerance();
  private int runs = SolveOptions.DEFAULT.runs();

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of a simulation (default: 1).")
  private long seed = SolveOptions.DEFAULT.seed();

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "The largest error of an exact probability (default: 1e-6).")
  void tolerance(String text) {
    tolerance = NumberText.parse("--tolerance", text, SolveOptions.TOLERANCES);
  }

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "How many runs a simulation takes (default: 100000).")
  void runs(String text) {
    runs = (int) NumberText.parse("--runs", text, SolveOptions.RUNS);
  }

  SolveOptions options() {
    return new SolveOptions(method, tolerance, runs, seed);
  }
}
