package org.sairod.engine.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
  private static final double[] EMPTY = {};

  private final long keyWithoutI;
  private final Cells cells;
  private final Dynamics.Asymptomatic person;
  private final int room;
  private final double cutoff;
  private final List<List<Arrival>> unsorted = new ArrayList<>();
  private final List<List<Arrival>> byWaiting = new ArrayList<>();

  /** By I: the chances by cell, the run of cells outside which they are 0, and their sum. */
  private final double[][] chances;

  private final int[] from;
  private final int[] to;
  private final double[] masses;
  private int mostI = -1;

  /** How many people are still waiting in {@link #chances}, or -1 before the first arrival. */
  private int waiting = -1;

  Column(long keyWithoutI, Dynamics dynamics, Cells cells, double cutoff) {
    this.keyWithoutI = keyWithoutI;
    this.cells = cells;
    this.cutoff = cutoff;
    person = dynamics.asymptomatic();
    room = dynamics.population() - CareKey.people(keyWithoutI);
    chances = new double[room + 1][];
    Arrays.fill(chances, EMPTY);
    from = new int[room + 1];
    to = new int[room + 1];
    masses = new double[room + 1];
  }

  void expect(List<Arrival> arrivals) {
    unsorted.add(arrivals);
  }

  /**
   * Goes on until {@code target} people are waiting. No arrival with that many may be still due.
   */
  void advanceTo(int target, Monitor monitor) {
    unsorted.forEach(arrivals -> arrivals.forEach(this::sort));
    unsorted.clear();
    for (int level = waiting < 0 ? byWaiting.size() - 1 : waiting - 1; level >= target; level--) {
      monitor.checkCancelled();
      for (int i = Math.min(room, mostI + 1); i >= 0; i--) {
        decideOne(i);
      }
      byWaiting.remove(level).forEach(this::add);
      waiting = level;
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

  private void sort(Arrival arrival) {
    while (byWaiting.size() <= arrival.waiting()) {
      byWaiting.add(new ArrayList<>());
    }
    byWaiting.get(arrival.waiting()).add(arrival);
  }

  private void add(Arrival arrival) {
    int i = CareKey.i(arrival.key());
    int[] targets = arrival.cells();
    double[] added = arrival.chances();
    int offset = arrival.offset();
    double[] sum = cover(i, targets[offset], targets[offset + added.length - 1] + 1);
    for (int k = 0; k < added.length; k++) {
      sum[targets[offset + k]] += added[k];
    }
    masses[i] += arrival.mass();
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
    if (chances[i] == EMPTY) {
      chances[i] = new double[cells.end(room - i)];
      mostI = Math.max(mostI, i);
    }
    boolean empty = from[i] == to[i];
    from[i] = empty ? start : Math.min(from[i], start);
    to[i] = empty ? end : Math.max(to[i], end);
    return chances[i];
  }
}
