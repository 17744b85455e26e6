package org.sairod.engine.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.sairod.engine.Accuracy;
import org.sairod.engine.Monitor;
import org.sairod.engine.Outcome;
import org.sairod.model.Dynamics;
import org.sairod.model.Policy;
import org.sairod.model.Scenario;

/** Steps a scenario's distribution along its curves, and on to the steady state. */
public final class ExactSolver {

  /** A distribution whose chances are each within {@code errorBound} of the truth. */
  public record Snapshot(Distribution distribution, double errorBound) {}

  private final Scenario scenario;
  private final Policy policy;
  private final Monitor monitor;
  private final ForwardStep forward;
  private final ErrorBudget budget;
  private Distribution distribution;
  private double live;
  private int step;

  private ExactSolver(Scenario scenario, double tolerance, boolean forgetsRa, Monitor monitor) {
    Dynamics dynamics = scenario.dynamics();
    this.scenario = scenario;
    this.monitor = monitor;
    policy = scenario.policy();
    forward = new ForwardStep(dynamics, forgetsRa);
    budget = new ErrorBudget(scenario, tolerance);
    distribution = Distribution.of(dynamics, scenario.startingStates());
    live = distribution.liveMass(policy, 0);
  }

  /**
   * Solves with an error bound of at most {@code tolerance}, however long that takes.
   *
   * @throws TooLargeException if the distribution does not fit in memory
   */
  public static Outcome solve(Scenario scenario, double tolerance, Monitor monitor) {
    ExactSolver solver = new ExactSolver(scenario, tolerance, true, monitor);
    List<Outcome.Step> curves = solver.curves();
    solver.settle();
    double bound = solver.budget.errorBound() + solver.live;
    ErrorBudget.requireWithin(tolerance, bound, "scenario");
    monitor.progress(1);
    return new Outcome(
        new Accuracy.Exact(bound),
        curves,
        new Census(scenario, solver.distribution, bound).steadyState());
  }

  /** The whole distribution at {@code step}, or in the steady state if that is empty. */
  public static Snapshot snapshot(
      Scenario scenario, OptionalInt step, double tolerance, Monitor monitor) {
    ExactSolver solver = new ExactSolver(scenario, tolerance, false, monitor);
    if (step.isEmpty()) {
      solver.settle();
    }
    while (solver.step < step.orElse(0) && !solver.isSettled()) {
      solver.advance();
    }
    double unsettled = solver.isSettled() ? solver.live : 0;
    return new Snapshot(solver.distribution, solver.budget.errorBound() + unsettled);
  }

  private List<Outcome.Step> curves() {
    List<Outcome.Step> curves = new ArrayList<>();
    while (step < scenario.steps() && !isSettled()) {
      curves.add(new Census(scenario, distribution, budget.errorBound()).step(step));
      advance();
    }
    // Once it has settled, the same distribution serves every later step.
    Census last =
        new Census(scenario, distribution, budget.errorBound() + (isSettled() ? live : 0));
    for (int later = step; later <= scenario.steps(); later++) {
      monitor.checkCancelled();
      curves.add(
          later > Math.max(step, policy.stationaryFrom())
              ? curves.get(later - 1)
              : last.step(later));
    }
    return curves;
  }

  private void settle() {
    int jumpAt =
        Math.max(step + Pace.stepsBeforeJumping(distribution.dynamics()), policy.stationaryFrom());
    while (step < jumpAt && !isSettled()) {
      advance();
    }
    if (!isSettled()) {
      distribution =
          budget.finish(
              distribution.mass(),
              cutoff -> JumpChain.settle(distribution, policy, step, cutoff, monitor),
              Distribution::mass);
      live = 0;
    }
  }

  private boolean isSettled() {
    return live <= budget.settled();
  }

  private void advance() {
    distribution =
        budget.step(
            distribution.mass(),
            cutoff -> forward.apply(distribution, policy, step, cutoff, monitor),
            Distribution::mass);
    live = distribution.liveMass(policy, ++step);
    monitor.progress(Pace.progress(distribution.dynamics(), step, live, budget.settled()));
  }
}
