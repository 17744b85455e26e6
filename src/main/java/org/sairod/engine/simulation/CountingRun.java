package org.sairod.engine.simulation;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sairod.model.Compartment;
import org.sairod.model.Counts;
import org.sairod.model.Dynamics;
import org.sairod.model.Flow;
import org.sairod.model.Model;
import org.sairod.model.MutableCounts;
import org.sairod.model.Policy;
import org.sairod.model.Standing;
import org.sairod.model.State;
import org.sairod.model.Trait;
import org.sairod.model.seen.Count;

/**
 * A simulated run that counts its moves as a table of observations would. It can be put in any
 * state. For one thread.
 */
public final class CountingRun {
  /** A run that is not final may still be stuck under the law of step 0. */
  private static final int STEPS_BETWEEN_CHECKS = 64;

  private final SeededRuns runs;
  private final Dynamics dynamics;
  private final StepSampler sampler;
  private final StepRandom random;
  private final MutableCounts now;
  private final int[][] moved;
  private final Map<Count, List<Flow>> flows = new EnumMap<>(Count.class);
  private final Map<Count, List<Compartment>> places = new EnumMap<>(Count.class);
  private Policy policy;
  private int number;
  private int step;

  /** Which of the run's streams of random numbers comes next. */
  private int stream;

  CountingRun(SeededRuns runs, StepSampler sampler, StepRandom random) {
    this.runs = runs;
    this.sampler = sampler;
    this.random = random;
    dynamics = runs.dynamics();
    policy = runs.policy();
    Model model = dynamics.model();
    now = model.emptyCounts();
    moved = now.tallyMoves();
    for (Count count : Count.values()) {
      flows.put(count, model.flows().stream().filter(count::counts).toList());
      places.put(
          count, model.compartments().stream().filter(each -> count.counts(each, model)).toList());
    }
  }

  /** Goes to step 0 of this run. */
  public void start(int run) {
    State first = runs.start(run, random);
    resume(run, 0, new Standing(first, runs.policy().after(first)));
  }

  public void resume(int run, int at, Standing standing) {
    number = run;
    step = at;
    stream = at;
    now.setTo(standing.state());
    policy = standing.policy();
    forget();
  }

  public Standing standing() {
    return new Standing(now.toState(), policy);
  }

  /** They last until the next move. */
  public Counts counts() {
    return now;
  }

  public void advanceTo(int later) {
    while (step < later) {
      sampler.next(now, policy, step++, random.at(number, stream++));
      policy = policy.after(now);
    }
  }

  /**
   * From step 0, goes on under the law of that step until a case is recorded, which makes it step
   * 1.
   *
   * @return the cases recorded, or 0 if the outbreak ends without any
   */
  public int advanceToFirstCase() {
    // Later rows use the low streams.
    stream = Integer.MIN_VALUE;
    for (int taken = 0;
        taken < SimulatedRun.MOST_STEPS && !dynamics.isFinal(now, policy, 0);
        taken++) {
      forget();
      step = 0;
      policy = runs.policy().after(now);
      if (taken % STEPS_BETWEEN_CHECKS == STEPS_BETWEEN_CHECKS - 1
          && dynamics.chanceOfAnyMove(now, policy, 0) == 0) {
        return 0;
      }
      if (now.count(Trait.INFECTED) == 0 && dynamics.forcing().vaccinated(0) == 0) {
        importAtLast();
      } else {
        advanceTo(1);
      }
      int cases = recorded(Count.CASES);
      if (cases > 0) {
        return cases;
      }
    }
    return 0;
  }

  /** The truth, since the run was last put somewhere or told to forget. */
  public int total(Count count) {
    int total = 0;
    for (Flow flow : Objects.requireNonNull(flows.get(count))) {
      // Whoever is refused a bed is moved back.
      total +=
          moved[flow.from().index()][flow.to().index()]
              - moved[flow.to().index()][flow.from().index()];
    }
    for (Compartment place : Objects.requireNonNull(places.get(count))) {
      total += now.count(place);
    }
    return total;
  }

  /** As {@link #total}, but each case is recorded only with the scenario's chance. */
  public int recorded(Count count) {
    double reporting = runs.reporting();
    if (count != Count.CASES || reporting == 1) {
      return total(count);
    }
    random.at(number, stream - 1).of(moved.length, StepRandom.Draw.LEAVING);
    return Binomial.draw(total(count), reporting, random.nextDouble(), random);
  }

  public void forget() {
    for (int[] row : moved) {
      Arrays.fill(row, 0);
    }
  }

  /** Skips the wait, in a group where nobody is infected. */
  private void importAtLast() {
    Flow infection = dynamics.contagion().flow();
    random.at(number, stream++).of(infection.from().index(), StepRandom.Draw.LEAVING);
    now.move(
        infection,
        Binomial.drawPositive(
            now.count(infection.from()),
            dynamics.forcing().imported(0),
            random.nextDouble(),
            random));
  }
}
