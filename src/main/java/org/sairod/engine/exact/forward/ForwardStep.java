package org.sairod.engine.exact.forward;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.sairod.engine.Monitor;
import org.sairod.engine.Parallel;
import org.sairod.engine.exact.stages.CareStages;
import org.sairod.engine.exact.states.Band;
import org.sairod.engine.exact.states.Block;
import org.sairod.engine.exact.states.Distribution;
import org.sairod.engine.exact.states.Heap;
import org.sairod.engine.exact.states.ScratchPool;
import org.sairod.engine.exact.states.TooLargeException;
import org.sairod.model.Dynamics;
import org.sairod.model.Policy;
import org.sairod.model.Sairod;

/**
 * Moves a distribution one step on, with no matrix: {@link SliceWorker} runs infection and care for
 * each {@link Band} of values of A, and then the asymptomatic take their {@link AsymptomaticStage}.
 * Sums are made in an order that depends on the data alone, whatever the number of threads.
 */
public final class ForwardStep {
  /** Roughly how many chances may be between the two halves of the step at once. */
  private static final long WAVE_SIZE = Math.min(Heap.SIZE / 64, 16_000_000);

  private final Dynamics dynamics;
  private final boolean forgetsRa;
  private final long waveSize;
  private final CareStages flows;
  private final ScratchPool<SliceWorker> workers;
  private final ScratchPool<double[]> pages =
      new ScratchPool<>(() -> new double[Arrivals.PAGE_LENGTH]);

  /** By the first value of A that may share its band. */
  private final Map<Integer, List<Band>> bandings = new ConcurrentHashMap<>();

  /**
   * Prepares for any number of steps.
   *
   * @throws TooLargeException if the group is too large to index
   */
  public ForwardStep(Dynamics dynamics) {
    this(dynamics, false);
  }

  /**
   * With {@code forgetsRa}, Ra is counted in R once nobody is asymptomatic. From then on no test
   * can find anything, so only a question about Ra itself could tell the difference.
   */
  public ForwardStep(Dynamics dynamics, boolean forgetsRa) {
    this(dynamics, forgetsRa, WAVE_SIZE);
  }

  public ForwardStep(Dynamics dynamics, boolean forgetsRa, long waveSize) {
    this.waveSize = waveSize;
    this.forgetsRa = forgetsRa && dynamics.model().uses(Sairod.RA);
    TooLargeException.requireIndexable(dynamics);
    this.dynamics = dynamics;
    flows = new CareStages(dynamics);
    workers = new ScratchPool<>(() -> new SliceWorker(dynamics, flows));
  }

  /**
   * The distribution at {@code step + 1}. Contributions of about {@code cutoff} or less are
   * dropped, so each chance is a lower bound, and the loss of mass bounds the error.
   */
  public Distribution apply(
      Distribution from, Policy policy, int step, double cutoff, Monitor monitor) {
    StepOrder order = new StepOrder(from, policy, step, cutoff, monitor);
    AsymptomaticStages stages = new AsymptomaticStages(order, flows);
    for (List<Band> wave : waves(from, policy)) {
      // The bands with few asymptomatic are the largest, so they start first.
      Parallel.map(wave.size(), k -> run(order, wave.get(k))).forEach(stages::expect);
      stages.advanceTo(wave.get(0).least);
    }
    return from.withBlocks(stages.blocks());
  }

  private Arrivals run(StepOrder order, Band band) {
    order.monitor().checkCancelled();
    return workers.lend(
        worker -> {
          Arrivals arrivals = new Arrivals(pages);
          worker.run(order, band, forgetsRa && band.most == 0, arrivals);
          return arrivals;
        });
  }

  /** The bands in use, in runs that fit in memory together. The highest run comes first. */
  private List<List<Band>> waves(Distribution from, Policy policy) {
    int firstJoined = policy.tests().readsAsymptomatic() ? Integer.MAX_VALUE : forgetsRa ? 1 : 0;
    List<Band> bands = bandings.computeIfAbsent(firstJoined, a -> Band.all(from.cells(), a));
    long[] sizeByMostA = new long[dynamics.population() + 1];
    for (Block block : from.blocks()) {
      sizeByMostA[block.mostA] += block.chances.length;
    }
    List<List<Band>> waves = new ArrayList<>();
    int end = bands.size();
    // A block makes about as many chances as it holds, for each A up to its highest.
    long sizeAtA = 0;
    long size = 0;
    for (int at = bands.size() - 1; at >= 0; at--) {
      for (int a = bands.get(at).most; a >= bands.get(at).least; a--) {
        sizeAtA += sizeByMostA[a];
        size += sizeAtA;
      }
      if (size == 0) {
        end = at;
      } else if (size >= waveSize || at == 0) {
        waves.add(bands.subList(at, end));
        end = at;
        size = 0;
      }
    }
    return waves;
  }
}
