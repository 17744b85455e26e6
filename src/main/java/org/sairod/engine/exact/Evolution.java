package org.sairod.engine.exact;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sairod.engine.Monitor;
import org.sairod.engine.exact.forward.ForwardStep;
import org.sairod.engine.exact.states.Cells;
import org.sairod.engine.exact.states.Distribution;
import org.sairod.model.Dynamics;
import org.sairod.model.History;
import org.sairod.model.Memory;
import org.sairod.model.Scenario;
import org.sairod.model.State;

/**
 * A scenario's distribution, step by step and on to its end, with one part for each {@link
 * History}. That is how a rule's memory and a formula's are both carried. Mass is set aside as soon
 * as its history is decided.
 */
public final class Evolution<M extends Memory<M>> {
  private final Cells cells;
  private final Dynamics dynamics;
  private final int stationaryFrom;
  private final Monitor monitor;
  private final ForwardStep forward;
  private final ErrorBudget budget;
  private final Map<M, DoubleSummaryStatistics> decided = new LinkedHashMap<>();

  /** By what is remembered once the states at {@link #step} have been read. */
  private Map<History<M>, Distribution> parts = Map.of();

  private double live;
  private int step;

  /**
   * Starts at step 0.
   *
   * @param kept what is remembered of a start before it is read
   * @param poolKept as for {@link ForwardStep}
   * @throws TooLargeException if the group is too large to index
   */
  public Evolution(
      Scenario scenario, Function<State, M> kept, int poolKept, double tolerance, Monitor monitor) {
    this.monitor = monitor;
    dynamics = scenario.dynamics();
    cells = Cells.of(dynamics);
    stationaryFrom = dynamics.stationaryFrom(scenario.policy());
    forward = new ForwardStep(cells, poolKept);
    budget = new ErrorBudget(scenario, tolerance);
    Map<History<M>, Map<State, Double>> starts = new LinkedHashMap<>();
    scenario
        .startingStates()
        .forEach(
            (start, chance) ->
                starts
                    .computeIfAbsent(
                        new History<>(scenario.policy(), kept.apply(start)),
                        unused -> new LinkedHashMap<>())
                    .put(start, chance));
    read(each(starts, (history, chances) -> Distribution.of(cells, chances)));
  }

  public int step() {
    return step;
  }

  public Cells cells() {
    return cells;
  }

  public Map<History<M>, Distribution> parts() {
    return parts;
  }

  /** The mass that was set aside under each history that is decided. */
  public Map<M, Double> decided() {
    return each(decided, (kept, masses) -> masses.getSum());
  }

  public boolean isSettled() {
    return live <= budget.settled();
  }

  /** Once it is settled, this holds for every later step too. */
  public double errorBound() {
    return budget.errorBound() + (isSettled() ? live : 0);
  }

  public void advance() {
    Map<History<M>, Distribution> moved =
        budget.step(
            mass(parts),
            cutoff ->
                each(
                    parts,
                    (history, part) ->
                        forward.apply(part, history.policy(), step, cutoff, monitor)),
            Evolution::mass);
    step++;
    read(moved);
    monitor.progress(Pace.progress(dynamics, step, live, budget.settled()));
  }

  /** Lets a step pass once it is settled. The counts stay, but memory goes on. */
  public void stay() {
    double unsettled = live;
    step++;
    read(parts);
    live = unsettled;
  }

  /**
   * Goes on until it is settled, by jumps if it is too slow to step through.
   *
   * @param counted the last step that a history may count
   * @return the expected requests for a bed that are refused during the jumps
   */
  public double settle(int counted, Runnable beforeStep) {
    int jumpAt =
        Math.max(Math.max(counted, step), stationaryFrom) + Pace.stepsBeforeJumping(dynamics);
    while (step < jumpAt && !isSettled()) {
      beforeStep.run();
      advance();
    }
    if (isSettled()) {
      return 0;
    }
    JumpChain<M> end =
        budget.finish(
            mass(parts),
            cutoff -> JumpChain.settle(dynamics, parts, step, cutoff, monitor),
            JumpChain::mass);
    parts = each(end.settled(), (history, chances) -> Distribution.of(cells, chances));
    end.decided().forEach(this::setAside);
    live = 0;
    return end.refusals();
  }

  private void read(Map<History<M>, Distribution> unread) {
    Map<History<M>, List<Distribution>> pieces = new LinkedHashMap<>();
    unread.forEach(
        (history, part) -> {
          monitor.checkCancelled();
          split(history, part)
              .forEach(
                  (next, piece) -> {
                    if (next.isDecided()) {
                      setAside(next.kept(), piece.mass());
                    } else {
                      pieces.computeIfAbsent(next, unused -> new ArrayList<>()).add(piece);
                    }
                  });
        });
    parts = each(pieces, (history, all) -> Distribution.sum(all));
    live =
        parts.entrySet().stream()
            .mapToDouble(part -> part.getValue().liveMass(part.getKey().policy(), step))
            .sum();
  }

  private Map<History<M>, Distribution> split(History<M> history, Distribution part) {
    if (history.isConstant()) {
      return Map.of(history, part);
    }
    return history.readsOnlyObserved()
        ? part.splitByObserved(history::after)
        : part.split(history::after);
  }

  private void setAside(M kept, double mass) {
    decided.computeIfAbsent(kept, unused -> new DoubleSummaryStatistics()).accept(mass);
  }

  private static double mass(Map<?, Distribution> parts) {
    return parts.values().stream().mapToDouble(Distribution::mass).sum();
  }

  private static <K, T, R> Map<K, R> each(Map<K, T> parts, BiFunction<K, T, R> change) {
    Map<K, R> changed = new LinkedHashMap<>();
    parts.forEach((key, part) -> changed.put(key, change.apply(key, part)));
    return changed;
  }
}
