package org.sairod.engine.exact;

import java.util.Arrays;
import org.sairod.engine.Monitor;

/** Takes a slice through infection, care and testing, a tile at a time. Serves one thread. */
final class SliceWorker {
  private final CareFlows flows;
  private final double sensitivity;
  private Tile current = new Tile();
  private Tile spare = new Tile();

  SliceWorker(CareFlows flows, double sensitivity) {
    this.flows = flows;
    this.sensitivity = sensitivity;
  }

  void run(Slice slice, Cells cells, double cutoff, Monitor monitor, Arrivals arrivals) {
    int tiles = (slice.lanes() + Tile.LANES - 1) / Tile.LANES;
    for (int tile = 0; tile < tiles; tile++) {
      int from = tile * Tile.LANES;
      int to = Math.min(slice.lanes(), from + Tile.LANES);
      Heap.requireRoom();
      slice.infect(current, from, to, cutoff);
      for (Flow flow : flows.inOrder()) {
        monitor.checkCancelled();
        spare.receive(current, flow, cutoff);
        Tile done = spare;
        spare = current;
        current = done;
      }
      int[] laneCells = slice.cells(from, to);
      if (slice.tests == 0) {
        emit(current, slice.a, laneCells, cutoff, arrivals);
      } else {
        double[][] weights =
            Testing.positivesByCell(
                cells,
                laneCells.length,
                lane -> laneCells[lane],
                slice.a,
                slice.tests,
                sensitivity);
        for (int found = 0; found < weights.length; found++) {
          monitor.checkCancelled();
          spare.receiveScaled(current, flows.positives(found), weights[found], cutoff);
          emit(spare, slice.a - found, laneCells, cutoff, arrivals);
        }
      }
    }
  }

  private static void emit(
      Tile tile, int waiting, int[] laneCells, double cutoff, Arrivals arrivals) {
    double least = Cutoffs.TRIM * cutoff;
    for (int slot = 0; slot < tile.size(); slot++) {
      double[] vector = tile.vector(slot);
      int from = 0;
      int to = tile.length(slot);
      while (to > 0 && vector[to - 1] <= least) {
        to--;
      }
      while (from < to && vector[from] <= least) {
        from++;
      }
      if (from < to) {
        arrivals.add(
            new Arrival(
                tile.key(slot),
                waiting,
                laneCells,
                from,
                Arrays.copyOfRange(vector, from, to),
                tile.mass(slot)));
      }
    }
  }
}
