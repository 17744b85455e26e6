package org.sairod.engine.exact;

import org.sairod.model.Dynamics;

/** Takes a band through infection and care, a tile at a time. Serves one thread. */
final class SliceWorker {
  private final CareFlows flows;
  private final Draws draws;
  private Tile current = new Tile();
  private Tile spare = new Tile();

  SliceWorker(Dynamics dynamics, CareFlows flows) {
    this.flows = flows;
    draws = new Draws(dynamics);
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
    for (Flow flow : flows.inOrder()) {
      order.monitor().checkCancelled();
      spare.receive(current, flow, order.cutoff());
      Tile done = spare;
      spare = current;
      current = done;
    }
  }
}
