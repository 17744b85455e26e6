package org.sairod.engine.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.sairod.engine.Monitor;
import org.sairod.engine.Parallel;
import org.sairod.model.Dynamics;
import org.sairod.model.Policy;

/**
 * Moves a distribution one step on, with no matrix: {@link SliceWorker} runs infection, care and
 * testing for each value of A, and {@link Column} lets the asymptomatic take their turn. Sums are
 * made in an order that depends on the data alone, whatever the number of threads.
 */
public final class ForwardStep {
  /** Roughly how many chances may be between the two halves of the step at once. */
  private static final long WAVE_SIZE = Math.min(Heap.SIZE / 64, 16_000_000);

  private final Dynamics dynamics;
  private final boolean forgetsRa;
  private final long waveSize;
  private final Pool<SliceWorker> workers;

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

  ForwardStep(Dynamics dynamics, boolean forgetsRa, long waveSize) {
    this.waveSize = waveSize;
    this.forgetsRa = forgetsRa && dynamics.eightCompartments();
    TooLargeException.requireIndexable(dynamics);
    this.dynamics = dynamics;
    CareFlows flows = new CareFlows(dynamics);
    workers = new Pool<>(() -> new SliceWorker(flows, dynamics.sensitivity()));
  }

  /**
   * The distribution at {@code step + 1}. Contributions of about {@code cutoff} or less are
   * dropped, so each chance is a lower bound, and the loss of mass bounds the error.
   */
  public Distribution apply(
      Distribution from, Policy policy, int step, double cutoff, Monitor monitor) {
    long[] sizes = sliceSizes(from);
    KeyIndex columnIndex = new KeyIndex();
    List<Column> columns = new ArrayList<>();
    List<List<Block>> blocks = List.of();
    int above = sizes.length;
    while (above > 0) {
      int lowest = waveEnd(sizes, above);
      // The slices with few asymptomatic are the largest, so they start first.
      for (Arrivals arrivals :
          Parallel.map(
              above - lowest, k -> runSlices(from, lowest + k, policy, step, cutoff, monitor))) {
        for (int column = 0; column < arrivals.columns(); column++) {
          int slot = columnIndex.add(arrivals.key(column));
          if (slot == columns.size()) {
            columns.add(new Column(arrivals.key(column), dynamics, from.cells(), cutoff));
          }
          columns.get(slot).expect(arrivals.of(column));
        }
      }
      blocks =
          Parallel.map(
              columns.size(),
              k -> {
                Heap.requireRoom();
                columns.get(k).advanceTo(lowest, monitor);
                return lowest == 0 ? columns.get(k).blocks() : List.of();
              });
      above = lowest;
    }
    List<Block> all = new ArrayList<>();
    blocks.stream()
        .filter(list -> !list.isEmpty())
        .sorted(Comparator.comparingLong(list -> list.get(0).key))
        .forEach(all::addAll);
    return from.withBlocks(all);
  }

  private Arrivals runSlices(
      Distribution from, int a, Policy policy, int step, double cutoff, Monitor monitor) {
    monitor.checkCancelled();
    List<Slice> slices = Slice.of(from, a, policy, step, cutoff, forgetsRa && a == 0);
    return workers.lend(
        worker -> {
          Arrivals arrivals = new Arrivals();
          slices.forEach(slice -> worker.run(slice, from.cells(), cutoff, monitor, arrivals));
          return arrivals;
        });
  }

  /** For each A up to the highest, about how many chances its slice will make. */
  private static long[] sliceSizes(Distribution from) {
    long[] sizes = new long[from.dynamics().population() + 2];
    int count = 0;
    for (Block block : from.blocks()) {
      // Each block adds its length to every slice up to its own highest.
      sizes[0] += block.chances.length;
      sizes[block.mostA + 1] -= block.chances.length;
      count = Math.max(count, block.mostA + 1);
    }
    for (int a = 1; a < count; a++) {
      sizes[a] += sizes[a - 1];
    }
    return Arrays.copyOf(sizes, count);
  }

  private int waveEnd(long[] sizes, int above) {
    int lowest = above;
    long size = 0;
    while (lowest > 0 && size < waveSize) {
      size += sizes[--lowest];
    }
    return lowest;
  }
}
