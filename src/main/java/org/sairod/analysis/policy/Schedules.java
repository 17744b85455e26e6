package org.sairod.analysis.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sairod.engine.Parallel;

/**
 * Every schedule of two phases, by meeting in the middle: the first phase is run forward and the
 * second backward, so that a schedule's risk is one scalar product.
 */
final class Schedules {
  /** How many first phases are kept in memory, each as a distribution. */
  static final int MOST_OPENINGS = 100;

  private record Opening(int action, int length, Runs runs) {}

  private final Problem problem;
  private final Menu menu;
  private final List<Integer> changeSteps;
  private final List<Opening> openings = new ArrayList<>();

  private Schedules(Problem problem) {
    this.problem = problem;
    menu = problem.menu();
    changeSteps =
        Menu.spread(problem.horizon(), MOST_OPENINGS / menu.levels().size()).boxed().toList();
  }

  /** The schedules that no other beats on both cost and risk. */
  static List<Rated> efficient(Problem problem) {
    return new Schedules(problem).search();
  }

  private List<Rated> search() {
    List<Integer> levels = menu.levels();
    Parallel.map(levels.size(), level -> openingsWith(levels.get(level))).forEach(openings::addAll);
    List<Rated> found = new ArrayList<>();
    double[] unrestricted = problem.riskAtHorizon();
    for (int end = problem.horizon(); end > 0; end--) {
      // Where the step makes no difference, one pass from the horizon serves every end.
      if (end == problem.horizon() || (!problem.isTimeless() && changeSteps.contains(end))) {
        int last = end;
        double[] after = unrestricted;
        Parallel.map(levels.size() - 1, level -> closings(levels.get(level + 1), last, after))
            .forEach(found::addAll);
      }
      if (!problem.isTimeless()) {
        unrestricted = problem.riskBefore(end - 1, unrestricted, Menu.FREE);
      }
    }
    found.add(new Rated(SimpleRule.Schedule.UNRESTRICTED, 0, problem.atStart(unrestricted)));
    return Tradeoff.efficient(found);
  }

  private List<Opening> openingsWith(int action) {
    int[] everywhere = new int[problem.space().observations()];
    Arrays.fill(everywhere, action);
    List<Runs> runs = problem.trace(step -> everywhere);
    return changeSteps.stream()
        .filter(length -> length > 0 || action == Menu.FREE)
        .map(length -> new Opening(action, length, runs.get(length).onlyOpen()))
        .toList();
  }

  private List<Rated> closings(int action, int end, double[] after) {
    List<Rated> found = new ArrayList<>();
    double[] risks = after;
    for (int step = end - 1; step >= 0; step--) {
      risks = problem.riskBefore(step, risks, action);
      for (Opening opening : openings) {
        boolean joins = problem.isTimeless() ? opening.length() <= step : opening.length() == step;
        if (joins && opening.action() != action) {
          int length = end - step;
          found.add(
              new Rated(
                  new SimpleRule.Schedule(
                      opening.action(), opening.length(), action, opening.length() + length),
                  opening.length() * menu.cost(opening.action()) + length * menu.cost(action),
                  opening.runs().risk(risks)));
        }
      }
    }
    return Tradeoff.efficient(found);
  }
}
