package org.sairod.engine;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sairod.engine.exact.ExactSolver;
import org.sairod.engine.exact.Heap;
import org.sairod.engine.exact.TooLargeException;
import org.sairod.engine.simulation.Simulator;
import org.sairod.model.Scenario;

/** Solves a scenario with the engine that the options ask for. */
public final class Solver {
  private Solver() {}

  /**
   * The scenario's outcome.
   *
   * @throws TooLargeException if an exact answer is demanded and out of reach
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public static Outcome solve(Scenario scenario, SolveOptions options, Monitor monitor) {
    return byMethod(
        scenario,
        options,
        () -> ExactSolver.solve(scenario, options.tolerance(), monitor),
        plan -> Simulator.solve(scenario, plan, monitor));
  }

  /**
   * Answers anything that costs about one solve of the scenario by the method that the options ask
   * for. Under {@link Method#AUTO}, an exact attempt that runs out of memory is simulated instead.
   */
  public static <T> T byMethod(
      Scenario scenario,
      SolveOptions options,
      Supplier<T> exactly,
      Function<Accuracy.Simulated, T> bySimulation) {
    if (options.method() == Method.SIMULATE) {
      return bySimulation.apply(new Accuracy.Simulated(options.runs(), options.seed(), ""));
    }
    Forecast forecast = Forecast.of(scenario, options.tolerance());
    if (options.method() == Method.EXACT) {
      forecast.requireWithinReach();
      return withinHeap(exactly);
    }
    Optional<String> obstacle = forecast.reasonToSimulate();
    if (obstacle.isEmpty()) {
      try {
        return withinHeap(exactly);
      } catch (TooLargeException e) {
        obstacle = Optional.of(e.reason());
      }
    }
    return bySimulation.apply(
        new Accuracy.Simulated(
            options.runs(),
            options.seed(),
            "Simulated instead of solved exactly, as " + obstacle.orElseThrow() + "."));
  }

  /** The engine watches the heap, but one large array can still leap the margin. */
  private static <T> T withinHeap(Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      throw Heap.exhausted();
    }
  }
}
