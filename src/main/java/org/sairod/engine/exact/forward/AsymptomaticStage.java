package org.sairod.engine.exact.forward;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sairod.engine.exact.stages.CareStages;
import org.sairod.engine.exact.stages.Moves;
import org.sairod.engine.exact.states.Block;
import org.sairod.engine.exact.states.CareKey;
import org.sairod.engine.exact.states.Heap;
import org.sairod.engine.exact.states.Vectors;
import org.sairod.model.Dynamics;
import org.sairod.model.Sairod;

/**
 * What the asymptomatic do, for the next step's states with one O and D.
 *
 * <p>They take it by Horner's rule. Start from the arrivals with the most people waiting; let one
 * person sicken, recover or stay; add the arrivals with one fewer waiting; and so on. That costs
 * three products a state for each value of A, in place of two whole thinnings. Those who test
 * positive do not wait, so an arrival that is tested adds a part of itself at several levels.
 */
public final class AsymptomaticStage {
  private final long key;
  private final StepOrder order;
  private final CareStages flows;
  private final List<@Nullable Arrival> unsorted = new ArrayList<>();
  private final @Nullable Arrival[] byWaiting;
  private final @Nullable NextStates[] byQ;
  private final double[] tested;

  /** How many people are waiting in the arrivals to add next, or -1 if there are none. */
  private int nextLevel = -1;

  AsymptomaticStage(long key, StepOrder order, CareStages flows) {
    this.key = key;
    this.order = order;
    this.flows = flows;
    Dynamics dynamics = order.from().dynamics();
    int room = dynamics.population() - CareKey.people(key);
    byWaiting = new Arrival[room + 1];
    byQ = new NextStates[dynamics.model().uses(Sairod.Q) ? room + 1 : 1];
    tested = new double[dynamics.model().uses(Sairod.Q) ? Tile.LANES : 0];
  }

  /** The part of a care key that this stage leaves as it is. */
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
      for (NextStates nextStates : byQ) {
        if (nextStates != null) {
          order.monitor().checkCancelled();
          nextStates.decideOne();
        }
      }
      addArrivals(nextLevel);
    }
  }

  /** The finished blocks, once nobody is waiting. */
  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    for (NextStates nextStates : byQ) {
      if (nextStates != null) {
        nextStates.addBlocksTo(blocks);
      }
    }
    return blocks;
  }

  private void sort(@Nullable Arrival head) {
    Arrival arrival = head;
    while (arrival != null) {
      Arrival next = arrival.next;
      queue(arrival, arrival.ofOneA.a);
      nextLevel = Math.max(nextLevel, arrival.ofOneA.a);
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
      LanesOfOneA ofOneA = arrival.ofOneA;
      int found = ofOneA.a - waiting;
      if (ofOneA.positives.length == 0) {
        add(arrival.key, ofOneA, arrival.from, arrival.to, arrival.page, arrival.offset, 1);
      } else {
        addTested(arrival, found);
      }
      if (found + 1 < ofOneA.positives.length) {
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
            tested, from, to, arrival.ofOneA.positives[found], arrival.page, arrival.offset);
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
        add(arrival.key + moves.shifts[move], arrival.ofOneA, from, to, tested, 0, weight);
      }
    }
  }

  private void add(
      long target,
      LanesOfOneA ofOneA,
      int from,
      int to,
      double[] chances,
      int offset,
      double weight) {
    int q = CareKey.q(target);
    NextStates nextStates = byQ[q];
    if (nextStates == null) {
      Heap.requireRoom();
      nextStates = new NextStates(key + q * CareKey.Q, order, flows.asymptomatic());
      byQ[q] = nextStates;
    }
    nextStates.add(CareKey.i(target), ofOneA.targets, from, to, chances, offset, weight);
  }
}
