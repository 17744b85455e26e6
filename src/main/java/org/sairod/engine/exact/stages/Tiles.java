package org.sairod.engine.exact.stages;

import java.util.List;
import org.sairod.engine.Monitor;

/** A {@link Tile} and a spare one, which take turns from stage to stage. Serves one thread. */
public final class Tiles {
  private Tile current;
  private Tile spare;

  public Tiles(int lanes) {
    current = new Tile(lanes);
    spare = new Tile(lanes);
  }

  public Tile current() {
    return current;
  }

  public void pass(List<CareStage> stages, double cutoff, Monitor monitor) {
    for (CareStage stage : stages) {
      monitor.checkCancelled();
      spare.receive(current, stage, cutoff);
      Tile done = spare;
      spare = current;
      current = done;
    }
  }
}
