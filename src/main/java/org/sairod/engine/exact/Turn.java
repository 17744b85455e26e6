package org.sairod.engine.exact;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sairod.model.Dynamics;

/**
 * The turn of the asymptomatic, for the next step's states with one O and D.
 *
 * <p>They take it by Horner's rule. Start from the arrivals with the most people waiting; let one
 * person sicken, recover or stay; add the arrivals with one fewer waiting; and so on. That costs
 * three products a state for each value of A, in place of two whole thinnings. Those who test
 * positive do not wait, so an arrival that is tested adds a part of itself at several levels.
 */
final class Turn {
  private final long key;
  private final StepOrder order;
  private final CareFlows flows;
  private final List<@Nullable Arrival> unsorted = new ArrayList<>();
  private final @Nullable Arrival[] byWaiting;
  private final @Nullable Column[] byQ;
  private final double[] tested;

  /** How many people are waiting in the arrivals to add next, or -1 if there are none. */
  private int nextLevel = -1;

  Turn(long key, StepOrder order, CareFlows flows) {
    this.key = key;
    this.order = order;
    this.flows = flows;
    Dynamics dynamics = order.from().dynamics();
    int room = dynamics.population() - CareKey.people(key);
    byWaiting = new Arrival[room + 1];
    byQ = new Column[dynamics.eightCompartments() ? room + 1 : 1];
    tested = new double[dynamics.eightCompartments() ? Tile.LANES : 0];
  }

  /** The part of a care key that the turn leaves as it is. */
  static long keyOf(long key) {
    return CareKey.of(0, CareKey.o(key), CareKey.d(key), 0);
  }

  /** Takes a list of arrivals, by its head. */
  void expect(@Nullable Arrival arrivals) {
    unsorted.add(arrivals);
  }

  /**
   * Goes on until {@code target} people are waiting. No arrival with that many may be still due.
   */
  void advanceTo(int target) {
    unsorted.forEach(this::sort);
    unsorted.clear();
    for (; nextLevel >= target; nextLevel--) {
      for (Column column : byQ) {
        if (column != null) {
          order.monitor().checkCancelled();
          column.decideOne();
        }
      }
      addArrivals(nextLevel);
    }
  }

  /** The finished blocks, once nobody is waiting. */
  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    for (Column column : byQ) {
      if (column != null) {
        column.addBlocksTo(blocks);
      }
    }
    return blocks;
  }

  private void sort(@Nullable Arrival head) {
    Arrival arrival = head;
    while (arrival != null) {
      Arrival next = arrival.next;
      queue(arrival, arrival.strand.a);
      nextLevel = Math.max(nextLevel, arrival.strand.a);
      arrival = next;
    }
  }

  private void queue(Arrival arrival, int waiting) {
    arrival.next = byWaiting[waiting];
    byWaiting[waiting] = arrival;
  }

  private void addArrivals(int waiting) {
    Arrival arrival = byWaiting[waiting];
    byWaiting[waiting] = null;
    while (arrival != null) {
      Arrival next = arrival.next;
      Strand strand = arrival.strand;
      int found = strand.a - waiting;
      if (strand.positives.length == 0) {
        add(arrival.key, strand, arrival.from, arrival.to, arrival.page, arrival.offset, 1);
      } else {
        addTested(arrival, found);
      }
      if (found + 1 < strand.positives.length) {
        queue(arrival, waiting - 1);
      }
      arrival = next;
    }
  }

  private void addTested(Arrival arrival, int found) {
    int from = arrival.from;
    int to = arrival.to;
    double mass =
        Vectors.products(
            tested, from, to, arrival.strand.positives[found], arrival.page, arrival.offset);
    Moves moves = flows.positives(found).first().from(arrival.key);
    for (int move = 0;
        move < moves.chances.length && mass * moves.chances[move] > order.cutoff();
        move++) {
      double weight = moves.chances[move];
      double least = Cutoffs.TRIM * order.cutoff() / weight;
      while (to > from && tested[to - 1] <= least) {
        to--;
      }
      while (from < to && tested[from] <= least) {
        from++;
      }
      if (from < to) {
        add(arrival.key + moves.shifts[move], arrival.strand, from, to, tested, 0, weight);
      }
    }
  }

  private void add(
      long target, Strand strand, int from, int to, double[] chances, int offset, double weight) {
    int q = CareKey.q(target);
    Column column = byQ[q];
    if (column == null) {
      Heap.requireRoom();
      column = new Column(key + q * CareKey.Q, order);
      byQ[q] = column;
    }
    column.add(CareKey.i(target), strand.targets, from, to, chances, offset, weight);
  }
}
