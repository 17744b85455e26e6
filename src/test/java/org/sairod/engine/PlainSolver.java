package org.sairod.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.sairod.model.Policy;
import org.sairod.model.Scenario;
import org.sairod.model.State;
import org.sairod.model.TransitionLaw;

/** The yardstick: a scenario solved from whole rows of the plain law, with nothing cut off. */
public final class PlainSolver {

  /** One figure of an outcome, and the most that it could be. */
  public record Figure(String name, Quantity found, double truth, double scale) {}

  private final Scenario scenario;
  private final List<Map<State, Double>> byStep = new ArrayList<>();
  private final Map<State, Double> steady = new HashMap<>();

  public PlainSolver(Scenario scenario) {
    this.scenario = scenario;
    Policy policy = scenario.policy();
    TransitionLaw law = new TransitionLaw(scenario.dynamics());
    int last = Math.max(scenario.steps(), policy.stationaryFrom());
    byStep.add(scenario.startingStates());
    for (int step = 0; step < last; step++) {
      Map<State, Double> next = new HashMap<>();
      for (Map.Entry<State, Double> from : byStep.get(step).entrySet()) {
        law.row(from.getKey(), policy, step)
            .forEach((to, chance) -> next.merge(to, from.getValue() * chance, Double::sum));
      }
      byStep.add(next);
    }
    settle(law, last);
  }

  /** Knows a final state by its row alone, so it also checks how the engines know one. */
  private void settle(TransitionLaw law, int step) {
    Map<State, Double> masses = new HashMap<>(byStep.get(step));
    Queue<State> queue = new PriorityQueue<>(Comparator.comparingLong(State::depth));
    queue.addAll(masses.keySet());
    while (!queue.isEmpty()) {
      State state = queue.remove();
      Map<State, Double> exits = new HashMap<>(law.row(state, scenario.policy(), step));
      exits.remove(state);
      if (exits.isEmpty()) {
        steady.put(state, masses.get(state));
      }
      double leaving = exits.values().stream().mapToDouble(Double::doubleValue).sum();
      exits.forEach(
          (to, chance) -> {
            if (!masses.containsKey(to)) {
              queue.add(to);
            }
            masses.merge(to, masses.get(state) * chance / leaving, Double::sum);
          });
    }
  }

  /** Every quantity in the outcome, beside its true value. */
  public List<Figure> beside(Outcome outcome) {
    List<Figure> figures = new ArrayList<>();
    int n = scenario.population();
    for (int k = 0; k <= scenario.steps(); k++) {
      int step = k;
      Map<State, Double> truth = byStep.get(step);
      Outcome.Step found = outcome.steps().get(step);
      figures.add(new Figure("risk at " + step, found.risk(), risk(truth), 1));
      figures.add(
          new Figure(
              "beds at " + step,
              found.bedsFull(),
              mean(truth, x -> x.o() == scenario.beds() ? 1 : 0),
              1));
      figures.add(
          new Figure(
              "M at " + step,
              found.meetings(),
              mean(truth, x -> scenario.meetings().valueAt(step, x)),
              scenario.meetings().max()));
      figures.add(
          new Figure(
              "t at " + step,
              found.tests(),
              mean(truth, x -> scenario.tests().valueAt(step, x)),
              scenario.tests().max()));
      for (Group group : Group.values()) {
        figures.add(
            new Figure(
                group + " at " + step, found.of(group).mean(), mean(truth, group::count), n));
      }
    }
    figures.add(new Figure("final risk", outcome.steady().risk(), risk(steady), 1));
    for (Group group : Group.FINAL) {
      figures.add(
          new Figure(
              "final " + group, outcome.steady().of(group).mean(), mean(steady, group::count), n));
      for (Outcome.CdfPoint point : outcome.steady().of(group).cdf()) {
        figures.add(
            new Figure(
                group + " <= " + point.count(),
                point.chance(),
                atMost(steady, group, point.count()),
                1));
      }
    }
    return figures;
  }

  /** Names each percentile that leaves more than its share, plus the slack, on either side. */
  public List<String> misplacedPercentiles(Outcome outcome, double slack) {
    List<String> misplaced = new ArrayList<>();
    for (int step = 0; step <= scenario.steps(); step++) {
      Map<State, Double> truth = byStep.get(step);
      for (Group group : Group.values()) {
        String name = group + " at " + step;
        BiConsumer<Integer, Double> check =
            (count, share) -> {
              if (atMost(truth, group, count) < share - slack
                  || atMost(truth, group, count - 1) > share + slack) {
                misplaced.add(share + " of " + name);
              }
            };
        check.accept(outcome.steps().get(step).of(group).p5(), 0.05);
        check.accept(outcome.steps().get(step).of(group).p95(), 0.95);
      }
    }
    return misplaced;
  }

  private double risk(Map<State, Double> distribution) {
    return 1 - atMost(distribution, Group.D, scenario.deathsAtRisk() - 1);
  }

  private static double atMost(Map<State, Double> distribution, Group group, int count) {
    return mean(distribution, state -> group.count(state) <= count ? 1 : 0);
  }

  private static double mean(Map<State, Double> distribution, ToDoubleFunction<State> value) {
    return distribution.entrySet().stream()
        .mapToDouble(entry -> entry.getValue() * value.applyAsDouble(entry.getKey()))
        .sum();
  }
}
