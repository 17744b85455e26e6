package org.sairod.engine.exact.forward;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sairod.engine.Parallel;
import org.sairod.engine.exact.stages.CareStages;
import org.sairod.engine.exact.states.Block;
import org.sairod.engine.exact.states.Heap;
import org.sairod.engine.exact.states.KeyIndex;

/**
 * The second half of one step: a {@link AsymptomaticStage} for each rest of a key that something
 * arrives at.
 */
final class AsymptomaticStages {
  private final StepOrder order;
  private final CareStages flows;
  private final KeyIndex index = new KeyIndex();
  private final List<AsymptomaticStage> stages = new ArrayList<>();
  private final List<Arrivals> unread = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();

  AsymptomaticStages(StepOrder order, CareStages flows) {
    this.order = order;
    this.flows = flows;
  }

  void expect(Arrivals arrivals) {
    unread.add(arrivals);
    for (int list = 0; list < arrivals.lists(); list++) {
      int slot = index.add(arrivals.key(list));
      if (slot == stages.size()) {
        stages.add(new AsymptomaticStage(arrivals.key(list), order, flows));
      }
      stages.get(slot).expect(arrivals.head(list));
    }
  }

  /** As {@link AsymptomaticStage#advanceTo}, for all in parallel. At 0 the blocks are ready. */
  void advanceTo(int waiting) {
    Parallel.map(stages.size(), slot -> advance(stages.get(slot), waiting)).stream()
        .filter(made -> !made.isEmpty())
        .sorted(Comparator.comparingLong(made -> made.get(0).key))
        .forEach(blocks::addAll);
    unread.removeIf(arrivals -> arrivals.releaseAt(waiting));
  }

  List<Block> blocks() {
    return blocks;
  }

  private static List<Block> advance(AsymptomaticStage stage, int waiting) {
    Heap.requireRoom();
    stage.advanceTo(waiting);
    return waiting == 0 ? stage.blocks() : List.of();
  }
}
