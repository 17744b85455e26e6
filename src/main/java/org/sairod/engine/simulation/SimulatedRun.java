package org.sairod.engine.simulation;

import org.sairod.engine.Monitor;
import org.sairod.model.BadInputException;
import org.sairod.model.Counts;
import org.sairod.model.Dynamics;
import org.sairod.model.MutableCounts;
import org.sairod.model.Policy;
import org.sairod.model.State;
import org.sairod.text.Numbers;

/**
 * One of the {@link SeededRuns} at one step, with what its rules remember. It moves in place, for
 * one thread.
 */
public final class SimulatedRun {
  /** How many steps in which something stirs a run may take. */
  public static final int MOST_STEPS = 200_000;

  private final SeededRuns runs;
  private final StepSampler sampler;
  private final StepRandom random;
  private final Dynamics dynamics;
  private final boolean remembers;
  private final int stationaryFrom;
  private final MutableCounts now;
  private Policy policy;
  private int number;
  private int step;

  SimulatedRun(SeededRuns runs, StepSampler sampler, StepRandom random) {
    this.random = random;
    this.runs = runs;
    this.sampler = sampler;
    dynamics = runs.dynamics();
    policy = runs.policy();
    remembers = policy.hasMemory();
    stationaryFrom = dynamics.stationaryFrom(policy);
    now = dynamics.model().emptyCounts();
  }

  /** Goes to step 0 of this run. */
  public SimulatedRun start(int run) {
    number = run;
    step = 0;
    now.setTo(runs.start(run, random));
    policy = runs.policy().after(now);
    return this;
  }

  /** Goes to a run whose counts were copied to one place of a table. */
  void resume(int run, int at, int[][] table, int place, Policy remembered) {
    number = run;
    step = at;
    now.setTo(table, place);
    if (remembers) {
      policy = remembered;
    }
  }

  /** They last until the next move. */
  public Counts counts() {
    return now;
  }

  public State state() {
    return now.toState();
  }

  /** The rules, which have read the present state. */
  public Policy policy() {
    return policy;
  }

  public int step() {
    return step;
  }

  public boolean isFinal() {
    return dynamics.isFinal(now, policy, step);
  }

  public void advance() {
    sampler.next(now, policy, step, random.at(number, step));
    arrive();
  }

  /**
   * As {@link #advance}, but where the law no longer changes it may skip any number of steps in
   * which nothing does. For questions that do not count steps.
   *
   * @throws BadInputException past {@link #MOST_STEPS}
   */
  public void advanceSkippingIdleSteps() {
    if (step > MOST_STEPS) {
      throw new BadInputException(
          "probabilities",
          "a simulated outbreak was still going after " + Numbers.count(MOST_STEPS) + " steps",
          "Let a step stand for a longer time, with larger probabilities");
    }
    if (step < stationaryFrom || (remembers && !policy.after(now).equals(policy))) {
      advance();
    } else {
      sampler.nextSkippingIdleSteps(now, policy, step, random.at(number, step));
      arrive();
    }
  }

  /** Goes on to the state in which the run ends. */
  public void finish(Monitor monitor) {
    while (!isFinal()) {
      if (step % 64 == 0) {
        monitor.checkCancelled();
      }
      advanceSkippingIdleSteps();
    }
    sampler.stayForEver(now);
  }

  /** In the last move. */
  int newlyInfected() {
    return sampler.newlyInfected();
  }

  double takeRefusals() {
    return sampler.takeRefusals();
  }

  private void arrive() {

    step++;
    if (remembers) {
      policy = policy.after(now);
    }
  }
}
