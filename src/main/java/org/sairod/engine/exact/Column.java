package org.sairod.engine.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sairod.engine.Monitor;
import org.sairod.model.Dynamics;

/**
 * The next step's states with one O, D and Q, where the asymptomatic take their turn.
 *
 * <p>They do so by Horner's rule. Start from the arrivals with the most people waiting; let one
 * person sicken, recover or stay; add the arrivals with one fewer waiting; and so on. That costs
 * three products a state for each value of A, in place of two whole thinnings.
 */
final class Column {
  private final long keyWithoutI;
  private final Cells cells;
  private final Dynamics.Asymptomatic person;
  private final int room;
  private final double cutoff;
  private final List<@Nullable Arrival> unsorted = new ArrayList<>();
  private final @Nullable Arrival[] byWaiting;

  /** By I: the chances by cell, the run of cells outside which they are 0, and their sum. */
  private final double[][] chances;

  private final int[] from;
  private final int[] to;
  private final double[] masses;
  private int mostI = -1;

  /** How many people are waiting in the arrivals to add next, or -1 if there are none. */
  private int nextLevel = -1;

  Column(long keyWithoutI, Dynamics dynamics, Cells cells, double cutoff) {
    this.keyWithoutI = keyWithoutI;
    this.cells = cells;
    this.cutoff = cutoff;
    person = dynamics.asymptomatic();
    room = dynamics.population() - CareKey.people(keyWithoutI);
    chances = new double[room + 1][];
    Arrays.fill(chances, Vectors.EMPTY);
    byWaiting = new Arrival[room + 1];
    from = new int[room + 1];
    to = new int[room + 1];
    masses = new double[room + 1];
  }

  /** Takes a list of arrivals, by its head. */
  void expect(@Nullable Arrival arrivals) {
    unsorted.add(arrivals);
  }

  /**
   * Goes on until {@code target} people are waiting. No arrival with that many may be still due.
   */
  void advanceTo(int target, Monitor monitor) {
    unsorted.forEach(this::sort);
    unsorted.clear();
    for (int level = nextLevel; level >= target; level--) {
      monitor.checkCancelled();
      for (int i = Math.min(room, mostI + 1); i >= 0; i--) {
        decideOne(i);
      }
      for (Arrival arrival = byWaiting[level]; arrival != null; arrival = arrival.next) {
        add(arrival);
      }
      byWaiting[level] = null;
      nextLevel = level - 1;
    }
  }

  /** The finished blocks, once nobody is waiting. */
  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i <= mostI; i++) {
      if (from[i] < to[i]) {
        blocks.add(Block.of(cells, keyWithoutI + i * CareKey.I, chances[i], from[i], to[i]));
      }
    }
    return blocks;
  }

  private void sort(@Nullable Arrival head) {
    Arrival arrival = head;
    while (arrival != null) {
      Arrival next = arrival.next;
      arrival.next = byWaiting[arrival.waiting];
      byWaiting[arrival.waiting] = arrival;
      nextLevel = Math.max(nextLevel, arrival.waiting);
      arrival = next;
    }
  }

  private void add(Arrival arrival) {
    int[] targets = arrival.cells;
    double[] page = arrival.page;
    int offset = arrival.offset;
    double[] sum = cover(arrival.i, targets[arrival.from], targets[arrival.to - 1] + 1);
    double mass = 0;
    for (int k = arrival.from; k < arrival.to; k++) {
      double chance = page[offset + k];
      sum[targets[k]] += chance;
      mass += chance;
    }
    masses[arrival.i] += mass;
  }

  /** Works in place, from high I and high cells down, since people only ever add to both. */
  private void decideOne(int i) {
    if (from[i] < to[i]) {
      int end = cells.end(cells.shell(to[i] - 1) + 1);
      stayOrRecover(chances[i], from[i], end);
      to[i] = end;
      masses[i] *= person.stays() + person.recovers();
    }
    if (i > 0 && person.sickens() * masses[i - 1] > cutoff) {
      double[] sum = cover(i, from[i - 1], to[i - 1]);
      Vectors.add(sum, from[i - 1], to[i - 1], person.sickens(), chances[i - 1]);
      masses[i] += person.sickens() * masses[i - 1];
    }
    trim(i);
  }

  private void stayOrRecover(double[] byCell, int start, int end) {
    double stays = person.stays();
    double recovers = person.recovers();
    int[] beforeStaying = cells.beforeStaying;
    int[] beforeRecovering = cells.beforeRecovering;
    for (int cell = end - 1; cell >= start; cell--) {
      byCell[cell] =
          stays * byCell[beforeStaying[cell]] + recovers * byCell[beforeRecovering[cell]];
    }
  }

  private void trim(int i) {
    double[] byCell = chances[i];
    double least = Cutoffs.TRIM * cutoff;
    int start = from[i];
    int end = to[i];
    while (end > start && byCell[end - 1] <= least) {
      byCell[--end] = 0;
    }
    while (start < end && byCell[start] <= least) {
      byCell[start++] = 0;
    }
    from[i] = start;
    to[i] = end;
    if (start == end) {
      masses[i] = 0;
    }
  }

  /** The chances for this I, with their run of cells widened to hold the given one. */
  private double[] cover(int i, int start, int end) {
    if (chances[i] == Vectors.EMPTY) {
      chances[i] = new double[cells.end(room - i)];
      mostI = Math.max(mostI, i);
    }
    boolean empty = from[i] == to[i];
    from[i] = empty ? start : Math.min(from[i], start);
    to[i] = empty ? end : Math.max(to[i], end);
    return chances[i];
  }
}
