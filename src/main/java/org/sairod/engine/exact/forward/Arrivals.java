package org.sairod.engine.exact.forward;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sairod.engine.exact.stages.Tile;
import org.sairod.engine.exact.states.KeyIndex;
import org.sairod.engine.exact.states.ScratchPool;
import org.sairod.engine.exact.states.Vectors;

/**
 * One band's arrivals, put in a list for each {@link AsymptomaticStage} by the thread that makes
 * them. Their chances lie on borrowed pages, which spares the collector from copying the bulk of a
 * step.
 */
final class Arrivals {
  static final int PAGE_LENGTH = 4096;

  private final ScratchPool<double[]> pool;
  private final long unchanged;
  private final List<double[]> pages = new ArrayList<>();
  private double[] page = Vectors.EMPTY;
  private int used;

  private final KeyIndex stages = new KeyIndex();
  private @Nullable Arrival[] heads = new Arrival[64];
  private int fewestWaiting = Integer.MAX_VALUE;

  /** The stages are told apart by the bits {@code unchanged} of a key. */
  Arrivals(ScratchPool<double[]> pool, long unchanged) {
    this.pool = pool;
    this.unchanged = unchanged;
  }

  /** Adds the tile's vectors, one value of A at a time. */
  void add(Tile tile, Lanes lanes, double cutoff) {
    for (LanesOfOneA ofOneA : lanes.byA()) {
      fewestWaiting = Math.min(fewestWaiting, ofOneA.a - Math.max(0, ofOneA.positives.length - 1));
      for (int slot = 0; slot < tile.size(); slot++) {
        add(tile, slot, ofOneA, Cutoffs.TRIM * cutoff);
      }
    }
  }

  int lists() {
    return stages.size();
  }

  /** The key of the list's {@link AsymptomaticStage}. */
  long key(int list) {
    return stages.key(list);
  }

  @Nullable Arrival head(int list) {
    return heads[list];
  }

  /**
   * Gives the pages back, if stages that have come down to this many waiting have read them all.
   */
  boolean releaseAt(int waiting) {
    boolean read = waiting <= fewestWaiting;
    if (read) {
      pages.forEach(pool::giveBack);
    }
    return read;
  }

  private void add(Tile tile, int slot, LanesOfOneA ofOneA, double least) {
    long key = tile.key(slot);
    double[] vector = tile.vector(slot);
    int[] picked = ofOneA.lanes;
    int from = 0;
    int to = ofOneA.within[tile.length(slot)];
    while (to > 0 && vector[picked[to - 1]] <= least) {
      to--;
    }
    while (from < to && vector[picked[from]] <= least) {
      from++;
    }
    if (from < to) {
      int offset = copy(vector, picked, from, to);
      Arrival arrival = new Arrival(key, ofOneA, from, to, page, offset, tile.mass(slot));
      int list = stages.add(key & unchanged);
      if (list == heads.length) {
        heads = Arrays.copyOf(heads, 2 * list);
      }
      arrival.next = heads[list];
      heads[list] = arrival;
    }
  }

  /** Copies the picked lanes onto the page, and gives the place that pick 0 would have. */
  private int copy(double[] vector, int[] picked, int from, int to) {
    int length = to - from;
    if (used + length > page.length) {
      page = pool.borrow();
      pages.add(page);
      used = 0;
    }
    int offset = used - from;
    if (picked[to - 1] - picked[from] < length) {
      System.arraycopy(vector, picked[from], page, used, length);
    } else {
      double[] into = page;
      for (int k = from; k < to; k++) {
        into[offset + k] = vector[picked[k]];
      }
    }
    used += length;
    return offset;
  }
}
