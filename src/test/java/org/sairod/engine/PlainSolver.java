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
import org.sairod.model.Limits;
import org.sairod.model.Parameter;
import org.sairod.model.Policy;
import org.sairod.model.Risk;
import org.sairod.model.Scenario;
import org.sairod.model.State;
import org.sairod.model.Trait;
import org.sairod.model.TransitionLaw;

/**
 * The yardstick: a scenario solved from whole rows of the plain law, with nothing cut off. Each
 * start is followed apart, so that what is counted from the start needs no trick.
 */
public final class PlainSolver {
  /** One figure of an outcome, and the most that it could be. */
  public record Figure(String name, Quantity found, double truth, double scale) {}

  private record Course(State start, State now) {}

  private final Scenario scenario;
  private final List<Map<Course, Double>> byStep = new ArrayList<>();
  private final Map<Course, Double> steady = new HashMap<>();
  private double refusals;

  public PlainSolver(Scenario scenario) {
    this.scenario = scenario;
    Policy policy = scenario.policy();
    TransitionLaw law = new TransitionLaw(scenario.dynamics());
    int last = Math.max(scenario.steps(), policy.stationaryFrom());
    byStep.add(new HashMap<>());
    scenario
        .startingStates()
        .forEach((start, chance) -> byStep.get(0).put(new Course(start, start), chance));
    for (int step = 0; step < last; step++) {
      Map<Course, Double> next = new HashMap<>();
      for (Map.Entry<Course, Double> from : byStep.get(step).entrySet()) {
        Course course = from.getKey();
        refusals += from.getValue() * refusals(course.now);
        law.row(course.now, policy, step)
            .forEach(
                (to, chance) ->
                    next.merge(
                        new Course(course.start, to), from.getValue() * chance, Double::sum));
      }
      byStep.add(next);
    }
    settle(law, last);
  }

  /** Knows a final state by its row alone, so it also checks how the engines know one. */
  private void settle(TransitionLaw law, int step) {
    Map<Course, Double> masses = new HashMap<>(byStep.get(step));
    Queue<Course> queue =
        new PriorityQueue<>(Comparator.comparingLong(course -> course.now.depth()));
    queue.addAll(masses.keySet());
    while (!queue.isEmpty()) {
      Course course = queue.remove();
      Map<State, Double> exits = new HashMap<>(law.row(course.now, scenario.policy(), step));
      exits.remove(course.now);
      if (exits.isEmpty()) {
        steady.put(course, masses.get(course));
      }
      double leaving = exits.values().stream().mapToDouble(Double::doubleValue).sum();
      double refused = masses.get(course) * refusals(course.now);
      refusals += refused == 0 ? 0 : refused / leaving;
      exits.forEach(
          (state, chance) -> {
            Course to = new Course(course.start, state);
            if (!masses.containsKey(to)) {
              queue.add(to);
            }
            masses.merge(to, masses.get(course) * chance / leaving, Double::sum);
          });
    }
  }

  /** Goes through every subset of the ill that may ask for a bed. */
  private double refusals(State state) {
    double asks = Parameter.PSI.valueIn(scenario);
    double refused = 0;
    for (int subset = 0; subset < 1 << state.i(); subset++) {
      int asking = Integer.bitCount(subset);
      refused +=
          Math.pow(asks, asking)
              * Math.pow(1 - asks, state.i() - asking)
              * Math.max(0, asking - (scenario.beds() - state.o()));
    }
    return refused;
  }

  /** The expected requests for a bed that are refused; infinite if somebody may wait for ever. */
  public double turnedAway() {
    return refusals;
  }

  /**
   * Every quantity in the outcome that is off by at most the error bound times its scale, beside
   * its true value.
   */
  public List<Figure> beside(Outcome outcome) {
    List<Figure> figures = new ArrayList<>();
    int n = scenario.population();
    for (int k = 0; k <= scenario.steps(); k++) {
      int step = k;
      Map<Course, Double> truth = byStep.get(step);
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
      double infected = mean(byStep.get(Math.max(0, step - 1)), State::s) - mean(truth, State::s);
      figures.add(new Figure("infections at " + step, found.infections(), infected, 2 * n));
      for (ReportedCompartment compartment : ReportedCompartment.values()) {
        figures.add(
            new Figure(
                compartment + " at " + step,
                found.of(compartment).mean(),
                mean(truth, compartment::count),
                n));
      }
    }
    figures.addAll(beside(outcome.steady()));
    return figures;
  }

  private List<Figure> beside(Outcome.SteadyState end) {
    int n = scenario.population();
    List<Figure> figures = new ArrayList<>();
    figures.add(new Figure("final risk", end.risk(), risk(steady), 1));
    figures.add(
        new Figure("infections", end.infections(), expect(steady, PlainSolver::infections), n));
    double most = new Limits(scenario).mostRefusals();
    if (Double.isFinite(most)) {
      figures.add(new Figure("turned away", end.turnedAway(), refusals, most));
    }
    for (Outcome.SizeBin bin : end.sizes()) {
      double chance =
          expect(steady, course -> size(course) >= bin.from() && size(course) <= bin.to() ? 1 : 0);
      figures.add(new Figure("size " + bin.from(), bin.chance(), chance, 1));
    }
    for (ReportedCompartment compartment : ReportedCompartment.FINAL) {
      figures.add(
          new Figure(
              "final " + compartment,
              end.of(compartment).mean(),
              mean(steady, compartment::count),
              n));
      for (Outcome.CdfPoint point : end.of(compartment).cdf()) {
        figures.add(
            new Figure(
                compartment + " <= " + point.count(),
                point.chance(),
                atMost(steady, compartment, point.count()),
                1));
      }
    }
    return figures;
  }

  /** Names each percentile that leaves more than its share, plus the slack, on either side. */
  public List<String> misplacedPercentiles(Outcome outcome, double slack) {
    List<String> misplaced = new ArrayList<>();
    for (int step = 0; step <= scenario.steps(); step++) {
      Map<Course, Double> truth = byStep.get(step);
      for (ReportedCompartment compartment : ReportedCompartment.values()) {
        String name = compartment + " at " + step;
        BiConsumer<Integer, Double> check =
            (count, share) -> {
              if (atMost(truth, compartment, count) < share - slack
                  || atMost(truth, compartment, count - 1) > share + slack) {
                misplaced.add(share + " of " + name);
              }
            };
        check.accept(outcome.steps().get(step).of(compartment).p5(), 0.05);
        check.accept(outcome.steps().get(step).of(compartment).p95(), 0.95);
      }
    }
    return misplaced;
  }

  private double risk(Map<Course, Double> distribution) {
    boolean deaths = scenario.risk().of() == Risk.Harm.DEATHS;
    return expect(
        distribution,
        course ->
            (deaths ? course.now.d() : infections(course)) >= scenario.membersAtRisk() ? 1 : 0);
  }

  private static int infections(Course course) {
    return course.start.s() - course.now.s();
  }

  private static int size(Course course) {
    return course.start.count(Trait.INFECTED) + infections(course);
  }

  private static double atMost(
      Map<Course, Double> distribution, ReportedCompartment compartment, int count) {
    return mean(distribution, state -> compartment.count(state) <= count ? 1 : 0);
  }

  private static double mean(Map<Course, Double> distribution, ToDoubleFunction<State> value) {
    return expect(distribution, course -> value.applyAsDouble(course.now));
  }

  private static double expect(Map<Course, Double> distribution, ToDoubleFunction<Course> value) {
    return distribution.entrySet().stream()
        .mapToDouble(entry -> entry.getValue() * value.applyAsDouble(entry.getKey()))
        .sum();
  }
}
