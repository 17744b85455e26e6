package org.sairod.engine.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.sairod.engine.Accuracy;
import org.sairod.engine.Monitor;
import org.sairod.engine.Outcome;
import org.sairod.engine.Parallel;
import org.sairod.engine.Sharpening;
import org.sairod.engine.exact.forward.ForwardStep;
import org.sairod.engine.exact.states.Distribution;
import org.sairod.model.History;
import org.sairod.model.Parameter;
import org.sairod.model.Scenario;

/** Solves a scenario exactly: along its curves, and on to the steady state. */
public final class ExactSolver {
  /** A distribution whose chances are each within {@code errorBound} of the truth. */
  public record Snapshot(Distribution distribution, double errorBound) {}

  private final Scenario scenario;
  private final Monitor monitor;
  private final Evolution<Origin> evolution;
  private final Refusals refusals;

  private ExactSolver(Scenario scenario, double tolerance, int poolKept, Monitor monitor) {
    this.scenario = scenario;
    this.monitor = monitor;
    evolution =
        new Evolution<>(
            scenario, start -> Origin.of(scenario, start), poolKept, tolerance, monitor);
    refusals = new Refusals(scenario, evolution.cells());
  }

  /**
   * Solves with an error bound of at most {@code tolerance}, however long that takes.
   *
   * @throws TooLargeException if the distribution does not fit in memory
   */
  public static Outcome solve(Scenario scenario, double tolerance, Monitor monitor) {
    Outcome outcome = solveNear(scenario, tolerance, monitor);
    ErrorBudget.requireWithin(
        tolerance, ((Accuracy.Exact) outcome.accuracy()).errorBound(), "scenario");
    return outcome;
  }

  /** As {@link #solve}, but rounding may leave a bound above the tolerance. */
  public static Outcome solveNear(Scenario scenario, double tolerance, Monitor monitor) {
    // The tests that are used depend on the pool only as far as there are tests.
    int poolKept =
        scenario.random().contains(Parameter.TESTS)
            ? ForwardStep.WHOLE_POOL
            : (int) scenario.tests().max();
    ExactSolver solver = new ExactSolver(scenario, tolerance, poolKept, monitor);
    List<Outcome.Step> curves = solver.curves();
    solver.refusals.add(solver.evolution.settle(0, solver::countRefusals));
    double bound = solver.evolution.errorBound();
    Outcome.SteadyState end =
        solver.census().steadyState(curves.get(0), solver.refusals.total(solver.whole(), bound));
    monitor.progress(1);
    return Sharpening.of(scenario, new Outcome(new Accuracy.Exact(bound), curves, end));
  }

  /** How many distributions a solve starts with, since starts of some kinds cannot share one. */
  public static int separateStarts(Scenario scenario) {
    return (int)
        scenario.listedStarts().keySet().stream()
            .map(start -> Origin.of(scenario, start))
            .distinct()
            .count();
  }

  /** The whole distribution at {@code step}, or in the steady state if that is empty. */
  public static Snapshot snapshot(
      Scenario scenario, OptionalInt step, double tolerance, Monitor monitor) {
    ExactSolver solver = new ExactSolver(scenario, tolerance, ForwardStep.WHOLE_POOL, monitor);
    Evolution<Origin> evolution = solver.evolution;
    if (step.isEmpty()) {
      evolution.settle(0, () -> {});
    }
    while (evolution.step() < step.orElse(0) && !evolution.isSettled()) {
      evolution.advance();
    }
    return new Snapshot(solver.whole(), evolution.errorBound());
  }

  private List<Outcome.Step> curves() {
    List<Outcome.Step> curves = new ArrayList<>();
    while (evolution.step() < scenario.steps() && !evolution.isSettled()) {
      Map<History<Origin>, Distribution> parts = evolution.parts();
      double bound = evolution.errorBound();
      Parallel.beside(
          evolution::advance,
          () -> {
            curves.add(new Census(scenario, evolution.cells(), parts, bound).after(curves));
            parts.values().forEach(refusals::addStepFrom);
          });
    }
    // Once it has settled, the same distribution serves every later step.
    Census last = census();
    int repeatsFrom =
        Math.max(curves.size() + 1, evolution.cells().dynamics().stationaryFrom(scenario.policy()));
    curves.add(last.after(curves));
    while (curves.size() <= scenario.steps()) {
      monitor.checkCancelled();
      if (scenario.policy().hasMemory()) {
        evolution.stay();
        curves.add(census().after(curves));
      } else {
        curves.add(
            curves.size() > repeatsFrom ? curves.get(curves.size() - 1) : last.after(curves));
      }
    }
    return curves;
  }

  private Census census() {
    return new Census(scenario, evolution.cells(), evolution.parts(), evolution.errorBound());
  }

  private void countRefusals() {
    evolution.parts().values().forEach(refusals::addStepFrom);
  }

  private Distribution whole() {
    return Distribution.sum(List.copyOf(evolution.parts().values()));
  }
}
