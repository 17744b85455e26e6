package org.sairod.engine.simulation;

import java.util.Arrays;
import java.util.Map;
import org.sairod.model.Dynamics;
import org.sairod.model.Flow;
import org.sairod.model.Policy;
import org.sairod.model.Scenario;
import org.sairod.model.State;

/**
 * The numbered runs of a scenario under one seed. Each step of each run has random numbers of its
 * own, so a run is the same on any thread, and changes little when a slider moves a little. Threads
 * may share it.
 */
public final class SeededRuns {
  private final Dynamics dynamics;
  private final Policy policy;
  private final StepSampler sampler;
  private final long seed;
  private final State[] starts;
  private final double[] startsCumulative;
  private final double protectedAtFirst;
  private final double reporting;

  public SeededRuns(Scenario scenario, long seed) {
    dynamics = scenario.dynamics();
    policy = scenario.policy();
    sampler = new StepSampler(dynamics);
    this.seed = seed;
    protectedAtFirst = scenario.protectedAtFirst();
    reporting = scenario.reporting();
    Map<State, Double> mixture = scenario.listedStarts();
    starts = mixture.keySet().toArray(State[]::new);
    startsCumulative = mixture.values().stream().mapToDouble(Double::doubleValue).toArray();
    for (int k = 1; k < starts.length; k++) {
      startsCumulative[k] += startsCumulative[k - 1];
    }
  }

  /** A cursor for one thread, to be started on one run after another. It is cheap. */
  public SimulatedRun cursor() {
    return new SimulatedRun(this, new StepSampler(sampler), new StepRandom(seed));
  }

  /** As {@link #cursor}, for runs that are set against observed counts. */
  public CountingRun countingCursor() {
    return new CountingRun(this, new StepSampler(sampler), new StepRandom(seed));
  }

  Dynamics dynamics() {
    return dynamics;
  }

  double reporting() {
    return reporting;
  }

  Policy policy() {
    return policy;
  }

  /** The run's state at step 0. */
  State start(int run, StepRandom random) {
    random.at(run, -1).of(dynamics.model().unplaced().index(), StepRandom.Draw.LEAVING);
    int found = Arrays.binarySearch(startsCumulative, random.nextDouble());
    State listed = starts[Math.min(starts.length - 1, Math.abs(found + 1))];
    if (protectedAtFirst == 0) {
      return listed;
    }
    Flow flow = dynamics.model().only(Flow.Kind.VACCINATION).orElseThrow();
    return listed.moved(
        flow,
        Binomial.draw(listed.count(flow.from()), protectedAtFirst, random.nextDouble(), random));
  }
}
