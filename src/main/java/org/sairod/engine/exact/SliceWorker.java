package org.sairod.engine.exact;

import org.sairod.model.Dynamics;

/** Takes a band through infection, care and testing, a tile at a time. Serves one thread. */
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
        if (slice.tests == 0) {
          arrivals.add(current, lanes, 0, order.cutoff());
        } else {
          test(order, slice, lanes, arrivals);
        }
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

  private void test(StepOrder order, Slice slice, Lanes lanes, Arrivals arrivals) {
    double[][] weights = positivesByLane(order.from().cells(), slice, lanes);
    for (int found = 0; found < weights.length; found++) {
      order.monitor().checkCancelled();
      spare.receiveScaled(current, flows.positives(found), weights[found], order.cutoff());
      arrivals.add(spare, lanes, found, order.cutoff());
    }
  }

  /** For each number of positives, its chance in each lane. Infections leave the pool as it was. */
  private double[][] positivesByLane(Cells cells, Slice slice, Lanes lanes) {
    double[][] weights = new double[Math.min(slice.band.most, slice.tests) + 1][lanes.count()];
    double[] positives = {};
    for (int lane = 0; lane < lanes.count(); lane++) {
      if (lane == 0 || lanes.sources[lane] != lanes.sources[lane - 1]) {
        int cell = slice.band.cellOfSource[lanes.sources[lane]];
        positives = draws.positives(cells.a(cell), cells.shell(cell), slice.tests);
      }
      for (int found = 0; found < positives.length; found++) {
        weights[found][lane] = positives[found];
      }
    }
    return weights;
  }
}
