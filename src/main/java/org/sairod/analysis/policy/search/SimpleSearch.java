package org.sairod.analysis.policy.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sairod.analysis.policy.problem.ActionTable;
import org.sairod.analysis.policy.problem.Actions;
import org.sairod.analysis.policy.problem.Problem;
import org.sairod.analysis.policy.problem.SimpleRule;
import org.sairod.analysis.policy.problem.Tradeoff;

/** The search among simple rules: every two-phase schedule, and threshold rules tuned to a cap. */
public final class SimpleSearch {
  /** How many ill people may set off a threshold rule. */
  private static final int[] TRIGGERS = {1, 2, 3, 4, 6, 8, 12};

  /** How many more it may take for the rule to be at its strictest. */
  private static final int[] RAMPS = {0, 2};

  private final Problem problem;
  private final Actions allowed;
  private final List<RatedRule> found;
  private final Map<SimpleRule, Double> risks = new HashMap<>();

  public SimpleSearch(Problem problem) {
    this.problem = problem;
    allowed = problem.allowed();
    found = new ArrayList<>(Schedules.efficient(problem));
  }

  public Optional<RatedRule> best(double cap) {
    return Tradeoff.cheapestWithin(found, cap);
  }

  public List<RatedRule> frontier() {
    return Tradeoff.efficient(found);
  }

  /** Tries the threshold rules that might keep the cap for less than the best rule so far. */
  public void tuneThresholds(double cap) {
    for (int calm : allowed.levels()) {
      double toBeat = best(cap).map(RatedRule::cost).orElse(Double.POSITIVE_INFINITY);
      if (calm != allowed.strictest()
          && allowed.cost(calm) * problem.scenario().steps() < toBeat
          && keeps(new SimpleRule.Threshold(calm, allowed.strictest(), 1, 1), cap)) {
        allowed.levels().stream()
            .filter(alert -> isStricter(alert, calm))
            .forEach(alert -> relax(calm, alert, cap));
      }
    }
  }

  /** Raises the trigger until the cap breaks. */
  private void relax(int calm, int alert, double cap) {
    for (int ramp : RAMPS) {
      for (int trigger : TRIGGERS) {
        if (trigger + ramp > problem.scenario().population()
            || !keeps(new SimpleRule.Threshold(calm, alert, trigger, trigger + ramp), cap)) {
          if (trigger == 1) {
            return;
          }
          break;
        }
      }
    }
  }

  private boolean isStricter(int action, int than) {
    return action != than
        && allowed.meetings(action) <= allowed.meetings(than)
        && allowed.tests(action) >= allowed.tests(than);
  }

  private boolean keeps(SimpleRule rule, double cap) {
    return risks.computeIfAbsent(rule, this::rate) <= cap;
  }

  private double rate(SimpleRule rule) {
    ActionTable table = problem.tabulate(rule);
    // Past the horizon the outbreak is over, but the calm action goes on to the last step.
    double calmCost =
        rule instanceof SimpleRule.Threshold threshold ? allowed.cost(threshold.calm()) : 0;
    double afterwards = calmCost * (problem.scenario().steps() - problem.horizon());
    found.add(new RatedRule(rule, table.cost() + afterwards, table.risk()));
    return table.risk();
  }
}
