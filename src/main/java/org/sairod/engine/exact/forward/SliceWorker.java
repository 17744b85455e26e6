package org.sairod.engine.exact.forward;

import org.sairod.engine.exact.stages.CareStage;
import org.sairod.engine.exact.stages.CareStages;
import org.sairod.engine.exact.states.Band;
import org.sairod.engine.exact.states.Heap;
import org.sairod.model.Dynamics;

/** Takes a band through infection and care, a tile at a time. Serves one thread. */
final class SliceWorker {
  private final CareStages flows;
  private final InfectionLaws draws;
  private Tile current = new Tile();
  private Tile spare = new Tile();

  SliceWorker(Dynamics dynamics, CareStages flows) {
    this.flows = flows;
    draws = new InfectionLaws(dynamics);
  }

  void run(StepOrder order, Band band, boolean countsRaInR, Arrivals arrivals) {
    for (Slice slice : Slice.of(order, band, countsRaInR, draws)) {
      for (Lanes lanes : slice.tiles()) {
        Heap.requireRoom();
        slice.infect(current, lanes, order.cutoff());
        giveCare(order);
        arrivals.add(current, lanes, order.cutoff());
      }
    }
  }

  private void giveCare(StepOrder order) {
    for (CareStage flow : flows.inOrder()) {
      order.monitor().checkCancelled();
      spare.receive(current, flow, order.cutoff());
      Tile done = spare;
      spare = current;
      current = done;
    }
  }
}
