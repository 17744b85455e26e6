package org.sairod.engine.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sairod.model.Flow;
import org.sairod.model.Network;
import org.sairod.model.Scenario;
import org.sairod.model.State;

/**
 * The numbered runs of a scenario under one seed. Each step of each run has random numbers of its
 * own, so a run is the same on any thread, and changes little when a slider moves a little. Threads
 * may share it.
 */
public final class SeededRuns {
  /** What one group's runs have in common. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Source(
      StepSampler sampler,
      State[] starts,
      double[] cumulative,
      double protectedAtFirst,
      Optional<Flow> vaccination) {
    static Source of(Network.Node node) {
      Map<State, Double> mixture = node.scenario().listedStarts();
      double[] cumulative = mixture.values().stream().mapToDouble(Double::doubleValue).toArray();
      for (int k = 1; k < cumulative.length; k++) {
        cumulative[k] += cumulative[k - 1];
      }
      return new Source(
          new StepSampler(node.dynamics(), node.scenario().probabilities().model()),
          mixture.keySet().toArray(State[]::new),
          cumulative,
          node.scenario().protectedAtFirst(),
          node.dynamics().model().only(Flow.Kind.VACCINATION));
    }
  }

  private final Network network;
  private final long seed;
  private final List<Source> sources;

  public SeededRuns(Scenario scenario, long seed) {
    this.seed = seed;
    network = new Network(scenario);
    sources = network.nodes().stream().map(Source::of).toList();
  }

  /** A cursor for one thread, to be started on one run after another. It is cheap. */
  public SimulatedRun cursor() {
    return new SimulatedRun(this, new StepRandom(seed));
  }

  /** As {@link #cursor}, for runs that are set against observed counts. */
  public CountingRun countingCursor() {
    return new CountingRun(cursor());
  }

  public Network network() {
    return network;
  }

  StepSampler newSampler(int group) {
    return new StepSampler(sources.get(group).sampler);
  }

  /** A group's state at step 0 of the run. */
  State start(int run, int group, StepRandom random) {
    Source source = sources.get(group);
    random.at(run, -1, group).of(StepRandom.INFECTION);
    int found = Arrays.binarySearch(source.cumulative, random.nextDouble());
    State listed = source.starts[Math.min(source.starts.length - 1, Math.abs(found + 1))];
    if (source.protectedAtFirst == 0) {
      return listed;
    }
    Flow flow = source.vaccination.orElseThrow();
    return listed.moved(
        flow,
        Binomial.draw(
            listed.count(flow.from()), source.protectedAtFirst, random.nextDouble(), random));
  }
}
