package org.sairod.analysis.policy;

import java.util.function.Predicate;
import org.sairod.engine.exact.Heap;
import org.sairod.engine.exact.StateSpace;
import org.sairod.model.BadInputException;
import org.sairod.model.Dynamics;
import org.sairod.model.Numbers;
import org.sairod.model.Scenario;

/**
 * What a search will take on a two-core laptop, roughly. It reads no clock, so the same question
 * always gets the same answer.
 *
 * @param horizon the steps at which there is a choice
 */
record Effort(Scenario scenario, Dynamics dynamics, Menu menu, int horizon) {
  private static final int MOST_ACTIONS = 1000;
  private static final double HOPELESS_SECONDS = 1800;
  private static final double LIGHT_SECONDS = 30;

  /** A search at one cap takes about this many backward steps for each step of the horizon. */
  private static final int PASSES = 100;

  private static final double SECONDS_PER_VALUE = 18e-9;

  /** The part of a backward step that is done again for each number of meetings. */
  private static final double UNSHARED = 0.1;

  /** Whether there is time to try several starts. */
  boolean isLight() {
    return seconds() <= LIGHT_SECONDS;
  }

  /** Refuses, with advice, a search that would not fit in memory or in half an hour. */
  void requireWithinReach() {
    double actions = (double) menu.meetingChoices() * menu.testChoices();
    if (actions > MOST_ACTIONS) {
      throw new BadInputException(
          menu.meetingChoices() >= menu.testChoices() ? "meetings" : "tests",
          "the ranges give " + Numbers.count((long) actions) + " actions to choose from",
          "Narrow them to at most " + Numbers.count(MOST_ACTIONS));
    }
    if (!isWithinReach()) {
      int most = largestGroup(Effort::isWithinReach);
      int quick = largestGroup(smaller -> smaller.isWithinReach() && smaller.isLight());
      throw new BadInputException(
          "population",
          "the search follows every possible state, and "
              + Numbers.count(scenario.population())
              + " people have too many for these ranges and steps",
          (quick > 0
                  ? "Search on a group of at most "
                      + most
                      + " (up to "
                      + quick
                      + " takes under a minute), and scale its simple rule up. "
                  : "")
              + "Fewer steps, narrower ranges"
              + (dynamics.eightCompartments() ? ", no tests" : "")
              + " or fewer beds make room for more people");
    }
  }

  private boolean isWithinReach() {
    return StateSpace.fits(dynamics) && seconds() <= HOPELESS_SECONDS && bytes() <= Heap.SIZE / 2.0;
  }

  private double seconds() {
    double perStep =
        StateSpace.backwardSize(dynamics) * (menu.testChoices() + UNSHARED * menu.size());
    return SECONDS_PER_VALUE * PASSES * Math.max(1, horizon) * perStep;
  }

  /** Each core may trace the whole horizon, and a backward step has two values for each action. */
  private double bytes() {
    int cores = Math.min(menu.levels().size(), Runtime.getRuntime().availableProcessors());
    double arrays = Schedules.MOST_OPENINGS + 2.0 * cores * horizon + 4.0 * menu.size();
    return Double.BYTES
        * (arrays * StateSpace.count(dynamics) + 2.0 * cores * StateSpace.backwardSize(dynamics));
  }

  private int largestGroup(Predicate<Effort> allowed) {
    int people = 0;
    while (people + 1 < scenario.population() && allowed.test(withPopulation(people + 1))) {
      people++;
    }
    return people;
  }

  private Effort withPopulation(int people) {
    int beds = (int) Math.ceil((double) scenario.beds() * people / scenario.population());
    Dynamics smaller =
        new Dynamics(people, beds, scenario.probabilities(), dynamics.eightCompartments());
    return new Effort(scenario, smaller, menu, horizon);
  }
}
