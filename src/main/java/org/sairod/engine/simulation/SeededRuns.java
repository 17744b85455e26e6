package org.sairod.engine.simulation;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.sairod.engine.Monitor;
import org.sairod.model.BadInputException;
import org.sairod.model.Counts;
import org.sairod.model.Dynamics;
import org.sairod.model.MutableCounts;
import org.sairod.model.Policy;
import org.sairod.model.Scenario;
import org.sairod.model.State;
import org.sairod.text.Numbers;

/**
 * The numbered runs of a scenario under one seed. Each step of each run has a random stream of its
 * own, so a run is the same on any thread, and changes little when a slider moves a little. One
 * thread steps them; {@link #forAnotherThread} serves each of the others.
 */
public final class SeededRuns {
  /** How many steps in which something stirs a run may take. */
  public static final int MOST_STEPS = 200_000;

  private final Dynamics dynamics;
  private final Policy policy;
  private final StepSampler sampler;
  private final long seed;
  private final State[] starts;
  private final double[] startsCumulative;

  public SeededRuns(Scenario scenario, long seed) {
    dynamics = scenario.dynamics();
    policy = scenario.policy();
    sampler = new StepSampler(dynamics);
    this.seed = new SplitMix64(seed).nextLong();
    Map<State, Double> mixture = scenario.startingStates();
    starts = mixture.keySet().toArray(State[]::new);
    startsCumulative = mixture.values().stream().mapToDouble(Double::doubleValue).toArray();
    for (int k = 1; k < starts.length; k++) {
      startsCumulative[k] += startsCumulative[k - 1];
    }
  }

  private SeededRuns(SeededRuns other) {
    dynamics = other.dynamics;
    policy = other.policy;
    sampler = new StepSampler(other.sampler);
    seed = other.seed;
    starts = other.starts;
    startsCumulative = other.startsCumulative;
  }

  /** The same runs. It is cheap, and any thread may ask. */
  public SeededRuns forAnotherThread() {
    return new SeededRuns(this);
  }

  /** The run's state at step 0. */
  public State start(int run) {
    int found = Arrays.binarySearch(startsCumulative, stream(run, -1).nextDouble());
    return starts[Math.min(starts.length - 1, Math.abs(found + 1))];
  }

  /** The run's state at {@code step + 1}. */
  public State next(int run, int step, State state) {
    return next(run, step, state, refusals -> {}).toState();
  }

  MutableCounts next(int run, int step, Counts state, DoubleConsumer refused) {
    return sampler.next(
        state,
        policy.meetings().valueAt(step, state),
        (int) policy.tests().valueAt(step, state),
        stream(run, step),
        refused);
  }

  /**
   * As {@link #next}, but once the policy is stationary it may skip any number of steps in which
   * nothing changes. For questions that do not count steps.
   *
   * @throws BadInputException past {@link #MOST_STEPS}
   */
  public State nextSkippingIdleSteps(int run, int step, State state) {
    return nextSkippingIdleSteps(run, step, state, refusals -> {}).toState();
  }

  private MutableCounts nextSkippingIdleSteps(
      int run, int step, Counts state, DoubleConsumer refused) {
    if (step < policy.stationaryFrom()) {
      return next(run, step, state, refused);
    }
    if (step > MOST_STEPS) {
      throw new BadInputException(
          "probabilities",
          "a simulated outbreak was still going after " + Numbers.count(MOST_STEPS) + " steps",
          "Let a step stand for a longer time, with larger probabilities");
    }
    return sampler.nextSkippingIdleSteps(
        state,
        policy.meetings().valueAt(step, state),
        (int) policy.tests().valueAt(step, state),
        stream(run, step),
        refused);
  }

  Dynamics dynamics() {
    return dynamics;
  }

  public boolean isFinal(Counts state, int step) {
    return dynamics.isFinal(state, policy, step);
  }

  /** The state in which the run ends, if it is in {@code state} at {@code step}. */
  public State end(int run, int step, State state, Monitor monitor) {
    MutableCounts counts = state.mutableCopy();
    end(run, step, counts, monitor, refusals -> {});
    return counts.toState();
  }

  void end(int run, int step, MutableCounts current, Monitor monitor, DoubleConsumer refused) {
    for (int at = step; !isFinal(current, at); at++) {
      if (at % 64 == 0) {
        monitor.checkCancelled();
      }
      current.setTo(nextSkippingIdleSteps(run, at, current, refused));
    }
    // Whoever still waits for a bed goes on asking for ever.
    sampler.refuseAll(current, Double.POSITIVE_INFINITY, refused);
  }

  private UniformRandomProvider stream(int run, int step) {
    return new SplitMix64(new SplitMix64(seed ^ ((long) run << 32 | (step + 1))).nextLong());
  }
}
