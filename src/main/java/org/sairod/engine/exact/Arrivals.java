package org.sairod.engine.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One band's arrivals, put in a list for each {@link Turn} by the thread that makes them. Their
 * chances lie on borrowed pages, which spares the collector from copying the bulk of a step.
 */
final class Arrivals {
  static final int PAGE_LENGTH = 4096;

  private final Pool<double[]> pool;
  private final List<double[]> pages = new ArrayList<>();
  private double[] page = Vectors.EMPTY;
  private int used;

  private final KeyIndex turns = new KeyIndex();
  private @Nullable Arrival[] heads = new Arrival[64];
  private int fewestWaiting = Integer.MAX_VALUE;

  Arrivals(Pool<double[]> pool) {
    this.pool = pool;
  }

  /** Adds the tile's vectors, a strand at a time. */
  void add(Tile tile, Lanes lanes, double cutoff) {
    for (Strand strand : lanes.strands()) {
      fewestWaiting = Math.min(fewestWaiting, strand.a - Math.max(0, strand.positives.length - 1));
      for (int slot = 0; slot < tile.size(); slot++) {
        add(
            tile.key(slot),
            tile.vector(slot),
            strand,
            strand.within[tile.length(slot)],
            Cutoffs.TRIM * cutoff);
      }
    }
  }

  int lists() {
    return turns.size();
  }

  /** The key of the list's {@link Turn}. */
  long key(int list) {
    return turns.key(list);
  }

  @Nullable Arrival head(int list) {
    return heads[list];
  }

  /** Gives the pages back, if turns that have come down to this many waiting have read them all. */
  boolean releaseAt(int waiting) {
    boolean read = waiting <= fewestWaiting;
    if (read) {
      pages.forEach(pool::giveBack);
    }
    return read;
  }

  private void add(long key, double[] vector, Strand strand, int count, double least) {
    int[] picked = strand.lanes;
    int from = 0;
    int to = count;
    while (to > 0 && vector[picked[to - 1]] <= least) {
      to--;
    }
    while (from < to && vector[picked[from]] <= least) {
      from++;
    }
    if (from < to) {
      int offset = copy(vector, picked, from, to);
      Arrival arrival = new Arrival(key, strand, from, to, page, offset);
      int list = turns.add(Turn.keyOf(key));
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
