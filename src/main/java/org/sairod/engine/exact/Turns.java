package org.sairod.engine.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sairod.engine.Parallel;

/** The second half of one step: a {@link Turn} for each O and D that something arrives at. */
final class Turns {
  private final StepOrder order;
  private final CareFlows flows;
  private final KeyIndex index = new KeyIndex();
  private final List<Turn> turns = new ArrayList<>();
  private final List<Arrivals> unread = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();

  Turns(StepOrder order, CareFlows flows) {
    this.order = order;
    this.flows = flows;
  }

  void expect(Arrivals arrivals) {
    unread.add(arrivals);
    for (int list = 0; list < arrivals.lists(); list++) {
      int slot = index.add(arrivals.key(list));
      if (slot == turns.size()) {
        turns.add(new Turn(arrivals.key(list), order, flows));
      }
      turns.get(slot).expect(arrivals.head(list));
    }
  }

  /** As {@link Turn#advanceTo}, for all in parallel. At 0 the blocks are ready. */
  void advanceTo(int waiting) {
    Parallel.map(turns.size(), slot -> advance(turns.get(slot), waiting)).stream()
        .filter(made -> !made.isEmpty())
        .sorted(Comparator.comparingLong(made -> made.get(0).key))
        .forEach(blocks::addAll);
    unread.removeIf(arrivals -> arrivals.releaseAt(waiting));
  }

  List<Block> blocks() {
    return blocks;
  }

  private static List<Block> advance(Turn turn, int waiting) {
    Heap.requireRoom();
    turn.advanceTo(waiting);
    return waiting == 0 ? turn.blocks() : List.of();
  }
}
