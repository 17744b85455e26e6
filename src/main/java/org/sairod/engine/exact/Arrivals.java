package org.sairod.engine.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One band's arrivals, sorted into their columns by the thread that makes them. Their chances lie
 * on borrowed pages, which spares the collector from copying the bulk of a step.
 */
final class Arrivals {
  static final int PAGE_LENGTH = 4096;

  private final Pool<double[]> pool;
  private final List<double[]> pages = new ArrayList<>();
  private double[] page = Vectors.EMPTY;
  private int used;

  private final KeyIndex columns = new KeyIndex();
  private @Nullable Arrival[] lastOfColumn = new Arrival[64];
  private int fewestWaiting = Integer.MAX_VALUE;

  Arrivals(Pool<double[]> pool) {
    this.pool = pool;
  }

  /** Adds the tile's vectors, in which {@code found} of the asymptomatic have tested positive. */
  void add(Tile tile, Lanes lanes, int found, double cutoff) {
    double least = Cutoffs.TRIM * cutoff;
    for (int slot = 0; slot < tile.size(); slot++) {
      double[] vector = tile.vector(slot);
      int column = -1;
      for (Lanes.Strand strand : lanes.strands) {
        int[] picked = strand.lanes;
        int from = 0;
        int to = strand.within[tile.length(slot)];
        while (to > 0 && vector[picked[to - 1]] <= least) {
          to--;
        }
        while (from < to && vector[picked[from]] <= least) {
          from++;
        }
        if (from < to) {
          long key = tile.key(slot);
          column = column < 0 ? column(key) : column;
          int offset = copy(vector, picked, from, to);
          Arrival arrival =
              new Arrival(CareKey.i(key), strand.a - found, strand.targets, from, to, page, offset);
          arrival.next = lastOfColumn[column];
          lastOfColumn[column] = arrival;
          fewestWaiting = Math.min(fewestWaiting, arrival.waiting);
        }
      }
    }
  }

  int columns() {
    return columns.size();
  }

  /** The column's care key, with I = 0. */
  long key(int column) {
    return columns.key(column);
  }

  /** The head of the column's list. */
  @Nullable Arrival of(int column) {
    return lastOfColumn[column];
  }

  /** Gives the pages back, if columns that have come down to this many waiting have read all. */
  boolean releaseAt(int waiting) {
    if (waiting <= fewestWaiting) {
      pages.forEach(pool::giveBack);
    }
    return waiting <= fewestWaiting;
  }

  private int column(long key) {
    int column = columns.add(key - CareKey.i(key) * CareKey.I);
    if (column == lastOfColumn.length) {
      lastOfColumn = Arrays.copyOf(lastOfColumn, 2 * column);
    }
    return column;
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
