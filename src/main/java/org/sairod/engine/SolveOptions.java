package org.sairod.engine;

import java.util.ArrayList;
import java.util.List;
import org.sairod.model.BadInputException;
import org.sairod.model.Fault;
import org.sairod.model.Range;

/**
 * How to solve.
 *
 * @param tolerance the largest error bound that an exact answer may have
 * @param runs how many runs a simulated answer takes
 */
public record SolveOptions(Method method, double tolerance, int runs, long seed) {
  public static final Range TOLERANCES = new Range(1e-12, 0.5, false);
  public static final Range RUNS = Range.counts(1, 1_000_000_000);
  public static final SolveOptions DEFAULT = new SolveOptions(Method.AUTO, 1e-6, 100_000, 1);

  public SolveOptions {
    List<Fault> faults = new ArrayList<>();
    TOLERANCES.check("tolerance", tolerance).ifPresent(faults::add);
    RUNS.check("runs", runs).ifPresent(faults::add);
    BadInputException.throwIfAny(faults);
  }

  public static SolveOptions exact(double tolerance) {
    return DEFAULT.withMethod(Method.EXACT).withTolerance(tolerance);
  }

  public static SolveOptions simulate(int runs, long seed) {
    return new SolveOptions(Method.SIMULATE, DEFAULT.tolerance, runs, seed);
  }

  public SolveOptions withMethod(Method value) {
    return new SolveOptions(value, tolerance, runs, seed);
  }

  public SolveOptions withTolerance(double value) {
    return new SolveOptions(method, value, runs, seed);
  }

  public SolveOptions withSeed(long value) {
    return new SolveOptions(method, tolerance, runs, value);
  }

  public SolveOptions withRuns(int value) {
    return new SolveOptions(method, tolerance, value, seed);
  }
}
