package org.sairod.engine.exact.forward;

import java.util.List;
import org.sairod.engine.exact.stages.CareStage;

/** A {@link Tile} and a spare one, which take turns from stage to stage. Serves one thread. */
final class Tiles {
  private Tile current;
  private Tile spare;

  Tiles(int lanes) {
    current = new Tile(lanes);
    spare = new Tile(lanes);
  }

  Tile current() {
    return current;
  }

  void pass(List<CareStage> stages, StepOrder order) {
    for (CareStage stage : stages) {
      order.monitor().checkCancelled();
      spare.receive(current, stage, order.cutoff());
      Tile done = spare;
      spare = current;
      current = done;
    }
  }
}
