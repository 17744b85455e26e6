package org.sairod.engine.solve;

import java.util.Optional;
import java.util.function.Consumer;
import org.sairod.engine.Accuracy;
import org.sairod.engine.Monitor;
import org.sairod.engine.Outcome;
import org.sairod.engine.Parallel;
import org.sairod.engine.SolveOptions;
import org.sairod.engine.exact.Pace;
import org.sairod.engine.simulation.Simulator;
import org.sairod.model.Parameter;
import org.sairod.model.Scenario;

/**
 * Solves for a person who is waiting: a rough estimate at once, sharper ones, then the answer. It
 * remembers recent answers. Threads may share one.
 */
public final class LiveSolver {
  private static final long CACHE_BYTES = 16 << 20;

  /** An exact solve expected to be this quick is not worth an estimate first. */
  private static final double QUICK_SECONDS = 0.05;

  /** Sharpening may delay the exact answer by this share of its forecast time. */
  private static final double SHARPENING_SHARE = 0.1;

  private static final int SHARPENING_FACTOR = 6;
  private static final int WARM_UP_ROUNDS = 120;

  private final OutcomeCache cache = new OutcomeCache(CACHE_BYTES);

  /**
   * How many times its forecast the last exact solve took: several, until the JIT has warmed up.
   */
  private volatile double slowness = 1;

  private volatile boolean wanted;

  /**
   * Rehearses small solves on one core until the engines are compiled, or until there is real work.
   * Without it the first few seconds of dragging are several times slower than the rest.
   */
  public void warmUp() {
    Scenario untested = Scenario.builder().population(14).beds(3).build();
    Scenario tested = untested.with(Parameter.POPULATION, 8).with(Parameter.TESTS, 2);
    wanted = false;
    for (int round = 0; round < WARM_UP_ROUNDS && !wanted; round++) {
      Scenario scenario = round % 4 == 1 ? tested : untested;
      Parallel.withThreads(
          1, round % 8 == 2 ? () -> rehearseEstimate(scenario) : () -> rehearse(scenario));
    }
  }

  private Outcome rehearse(Scenario scenario) {
    double tolerance = SolveOptions.DEFAULT.tolerance();
    return timed(scenario, tolerance, Forecast.of(scenario, tolerance), Monitor.NONE);
  }

  private static Outcome rehearseEstimate(Scenario scenario) {
    return Solver.solve(scenario, SolveOptions.simulate(4000, 1), Monitor.NONE);
  }

  /** The final answer, if it is at hand. Quick enough for the FX thread. */
  public Optional<Outcome> cached(Scenario scenario, SolveOptions options) {
    return cache.get(scenario, options);
  }

  /**
   * As {@link Solver#solve}, handing out simulated estimates on the way, on the calling thread.
   * They all use the options' seed, so they move smoothly from one scenario to the next.
   */
  public Outcome solve(
      Scenario scenario, SolveOptions options, Monitor monitor, Consumer<Outcome> estimates) {
    Optional<Outcome> known = cached(scenario, options);
    if (known.isPresent()) {
      return known.get();
    }
    wanted = true;
    Outcome outcome =
        Solver.byMethod(
            scenario,
            options,
            cost -> {
              double forecast = cost.seconds();
              if (forecast * slowness > QUICK_SECONDS) {
                Accuracy.Simulated plan =
                    new Accuracy.Simulated(options.runs(), options.seed(), "");
                estimate(scenario, plan, SHARPENING_SHARE * forecast, monitor, estimates);
              }
              return timed(scenario, options.tolerance(), cost, monitor);
            },
            plan -> {
              estimate(scenario, plan, Double.POSITIVE_INFINITY, monitor, estimates);
              return Simulator.solve(scenario, plan, monitor);
            });
    cache.put(scenario, options, outcome);
    return outcome;
  }

  private Outcome timed(Scenario scenario, double tolerance, Forecast cost, Monitor monitor) {
    long began = System.nanoTime();
    Outcome exact = Solver.exactly(scenario, tolerance, monitor);
    slowness = Math.max(1, (System.nanoTime() - began) / 1e9 / cost.seconds());
    return exact;
  }

  /** Hands out estimates with ever more runs, short of the plan's, while the next fits the time. */
  private static void estimate(
      Scenario scenario,
      Accuracy.Simulated plan,
      double seconds,
      Monitor monitor,
      Consumer<Outcome> estimates) {
    long began = System.nanoTime();
    for (long runs = firstRuns(scenario); 2 * runs <= plan.runs(); runs *= SHARPENING_FACTOR) {
      Accuracy.Simulated fewer = new Accuracy.Simulated((int) runs, plan.seed(), plan.reason());
      estimates.accept(Simulator.solve(scenario, fewer, monitor.quiet()));
      if ((System.nanoTime() - began) / 1e9 * SHARPENING_FACTOR > seconds) {
        return;
      }
    }
  }

  /**
   * About 20 ms of work. It ignores the sliders, since a change in the runs would jolt the curves.
   */
  private static int firstRuns(Scenario scenario) {
    double length =
        Math.max(scenario.steps(), 10 * Math.min(100, Pace.longestStay(scenario.dynamics())));
    double work = scenario.population() > Outcome.FinalCount.FULL_UP_TO ? 20_000 : 60_000;
    return (int) Math.max(32, Math.min(3000, work / length));
  }
}
