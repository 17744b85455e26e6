package org.sairod.analysis.logic;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sairod.analysis.logic.automaton.Automaton;
import org.sairod.analysis.logic.automaton.Residual;
import org.sairod.engine.Monitor;
import org.sairod.engine.exact.ErrorBudget;
import org.sairod.engine.exact.Pace;
import org.sairod.engine.exact.forward.ForwardStep;
import org.sairod.engine.exact.states.Distribution;
import org.sairod.model.Dynamics;
import org.sairod.model.Policy;
import org.sairod.model.Sairod;
import org.sairod.model.Scenario;

/**
 * Checks a formula exactly from the scenario's start. It carries one distribution for each
 * residual, and sets mass aside as soon as its formula is decided.
 */
final class ForwardCheck {
  /** For adding up the starts' chances and the parts' masses. */
  private static final double SUMMING_ERROR = 1e-14;

  private final Dynamics dynamics;
  private final Policy policy;
  private final Monitor monitor;
  private final ForwardStep forward;
  private final ErrorBudget budget;
  private final DoubleSummaryStatistics holds = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics fails = new DoubleSummaryStatistics();

  /** By what is owed after the state at {@link #step} has been read. */
  private Map<Residual, Distribution> open = Map.of();

  private int step;

  private ForwardCheck(Automaton automaton, Scenario scenario, double tolerance, Monitor monitor) {
    dynamics = scenario.dynamics();
    policy = scenario.policy();
    this.monitor = monitor;
    boolean forgetsRa = !automaton.reads(Sairod.R) && !automaton.reads(Sairod.RA);
    forward = new ForwardStep(dynamics, forgetsRa);
    budget = new ErrorBudget(scenario, tolerance);
  }

  /** The error bound is within the tolerance, unless rounding alone exceeds that. */
  static Split of(Automaton automaton, Scenario scenario, double tolerance, Monitor monitor) {
    ForwardCheck check = new ForwardCheck(automaton, scenario, tolerance, monitor);
    Distribution start = Distribution.of(check.dynamics, scenario.startingStates());
    check.read(Map.of(automaton.start(), start));
    return check.finish(Math.max(automaton.furthestBound(), check.policy.stationaryFrom()));
  }

  private Split finish(int lastCountedStep) {
    int jumpAt = lastCountedStep + Pace.stepsBeforeJumping(dynamics);
    double live = liveMass();
    while (live > budget.settled() && step < jumpAt) {
      Map<Residual, Distribution> moved = budget.step(mass(open), this::move, ForwardCheck::mass);
      step++;
      read(moved);
      live = liveMass();
      monitor.progress(Pace.progress(dynamics, step, live, budget.settled()));
    }
    if (live > budget.settled()) {
      Split rest =
          budget.finish(
              mass(open),
              cutoff -> new JumpCheck(dynamics, policy, step, cutoff).settle(open, monitor),
              split -> split.holds() + split.fails());
      holds.accept(rest.holds());
      fails.accept(rest.fails());
      live = 0;
    } else {
      open.forEach(this::judgeFinalStates);
    }
    return new Split(holds.getSum(), fails.getSum(), budget.errorBound() + live + SUMMING_ERROR);
  }

  private Map<Residual, Distribution> move(double cutoff) {
    Map<Residual, Distribution> moved = new LinkedHashMap<>();
    open.forEach(
        (owed, part) -> moved.put(owed, forward.apply(part, policy, step, cutoff, monitor)));
    return moved;
  }

  private void read(Map<Residual, Distribution> unread) {
    Map<Residual, List<Distribution>> parts = new LinkedHashMap<>();
    unread.forEach(
        (owed, part) -> {
          monitor.checkCancelled();
          Map<Residual, Distribution> pieces =
              owed.readsOnlyObserved()
                  ? part.splitByObserved(owed::after)
                  : part.split(owed::after);
          pieces.forEach(
              (left, piece) -> {
                if (left.isDecided()) {
                  (left.isMet() ? holds : fails).accept(piece.mass());
                } else {
                  parts.computeIfAbsent(left, unused -> new ArrayList<>()).add(piece);
                }
              });
        });
    Automaton.requireFewAtOnce(parts.size());
    open = new LinkedHashMap<>();
    parts.forEach((owed, pieces) -> open.put(owed, Distribution.sum(pieces)));
  }

  private void judgeFinalStates(Residual owed, Distribution part) {
    part.forEach(
        (state, chance) -> {
          if (dynamics.isFinal(state, policy, step)) {
            (owed.isMetByStayingIn(state) ? holds : fails).accept(chance);
          }
        });
  }

  private double liveMass() {
    return open.values().stream().mapToDouble(part -> part.liveMass(policy, step)).sum();
  }

  private static double mass(Map<Residual, Distribution> parts) {
    return parts.values().stream().mapToDouble(Distribution::mass).sum();
  }
}
