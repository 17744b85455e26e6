package org.sairod.engine.exact;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.sairod.engine.Accuracy;
import org.sairod.engine.Monitor;
import org.sairod.engine.Outcome;
import org.sairod.engine.Sharpening;
import org.sairod.engine.exact.forward.ForwardStep;
import org.sairod.engine.exact.states.Distribution;
import org.sairod.engine.exact.states.TooLargeException;
import org.sairod.model.Dynamics;
import org.sairod.model.Policy;
import org.sairod.model.Scenario;

/** Steps a scenario's distribution along its curves, and on to the steady state. */
public final class ExactSolver {
  /** A distribution whose chances are each within {@code errorBound} of the truth. */
  public record Snapshot(Distribution distribution, double errorBound) {}

  private final Scenario scenario;
  private final Dynamics dynamics;
  private final Policy policy;
  private final Monitor monitor;
  private final ForwardStep forward;
  private final ErrorBudget budget;
  private final Refusals refusals;
  private Map<Origin, Distribution> parts;
  private double live;
  private int step;

  private ExactSolver(Scenario scenario, double tolerance, boolean forgetsRa, Monitor monitor) {
    this.scenario = scenario;
    this.monitor = monitor;
    dynamics = scenario.dynamics();
    policy = scenario.policy();
    forward = new ForwardStep(dynamics, forgetsRa);
    budget = new ErrorBudget(scenario, tolerance);
    refusals = new Refusals(scenario);
    Distribution none = Distribution.of(dynamics, Map.of());
    parts = each(Origin.of(scenario), none::with);
    live = liveMass();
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
    ExactSolver solver = new ExactSolver(scenario, tolerance, true, monitor);
    List<Outcome.Step> curves = solver.curves();
    solver.settle();
    double bound = solver.budget.errorBound() + solver.live;
    Outcome.SteadyState end =
        new Census(scenario, solver.parts, bound)
            .steadyState(curves.get(0), solver.refusals.total(solver.whole(), bound));
    monitor.progress(1);
    return Sharpening.of(scenario, new Outcome(new Accuracy.Exact(bound), curves, end));
  }

  /** How many distributions a solve carries, since starts of some kinds cannot share one. */
  public static int separateStarts(Scenario scenario) {
    return Origin.of(scenario).size();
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
    return new Snapshot(solver.whole(), solver.budget.errorBound() + unsettled);
  }

  private List<Outcome.Step> curves() {
    List<Outcome.Step> curves = new ArrayList<>();
    while (step < scenario.steps() && !isSettled()) {
      curves.add(new Census(scenario, parts, budget.errorBound()).after(curves));
      advance();
    }
    // Once it has settled, the same distribution serves every later step.
    Census last = new Census(scenario, parts, budget.errorBound() + (isSettled() ? live : 0));
    for (int later = step; later <= scenario.steps(); later++) {
      monitor.checkCancelled();
      curves.add(
          later > Math.max(step + 1, policy.stationaryFrom())
              ? curves.get(later - 1)
              : last.after(curves));
    }
    return curves;
  }

  private void settle() {
    int jumpAt = Math.max(step + Pace.stepsBeforeJumping(dynamics), policy.stationaryFrom());
    while (step < jumpAt && !isSettled()) {
      advance();
    }
    if (!isSettled()) {
      Map<Origin, JumpChain.End> ends =
          budget.finish(
              mass(parts),
              cutoff -> each(parts, part -> JumpChain.settle(part, policy, step, cutoff, monitor)),
              jumped -> mass(each(jumped, JumpChain.End::distribution)));
      ends.values().forEach(end -> refusals.add(end.refusals()));
      parts = each(ends, JumpChain.End::distribution);
      live = 0;
    }
  }

  private boolean isSettled() {
    return live <= budget.settled();
  }

  private void advance() {
    parts.values().forEach(refusals::addStepFrom);
    parts =
        budget.step(
            mass(parts),
            cutoff -> each(parts, part -> forward.apply(part, policy, step, cutoff, monitor)),
            ExactSolver::mass);
    step++;
    live = liveMass();
    monitor.progress(Pace.progress(dynamics, step, live, budget.settled()));
  }

  private Distribution whole() {
    return Distribution.sum(List.copyOf(parts.values()));
  }

  private double liveMass() {
    return parts.values().stream().mapToDouble(part -> part.liveMass(policy, step)).sum();
  }

  private static double mass(Map<Origin, Distribution> parts) {
    return parts.values().stream().mapToDouble(Distribution::mass).sum();
  }

  private static <T, R> Map<Origin, R> each(Map<Origin, T> parts, Function<T, R> change) {
    Map<Origin, R> changed = new LinkedHashMap<>();
    parts.forEach((origin, part) -> changed.put(origin, change.apply(part)));
    return changed;
  }
}
