package org.sairod.engine.exact.backward;

import org.sairod.engine.exact.stages.CareStage;
import org.sairod.engine.exact.stages.Moves;
import org.sairod.engine.exact.states.StateSpace;
import org.sairod.engine.exact.states.Vectors;

/** A {@link CareStage} transposed: each key's values become the mean of those that it moves to. */
final class BackwardCareStage {
  private final int[][] targets;
  private final double[][] chances;

  /** Prepares the flow from the first {@code slots} keys. */
  BackwardCareStage(StateSpace space, CareStage flow, int slots) {
    targets = new int[slots][];
    chances = new double[slots][];
    for (int slot = 0; slot < slots; slot++) {
      long key = space.keys().key(slot);
      Moves first = flow.first().from(key);
      Moves second = flow.second().from(key);
      targets[slot] = new int[first.shifts.length * second.shifts.length];
      chances[slot] = new double[targets[slot].length];
      int term = 0;
      for (int x = 0; x < first.shifts.length; x++) {
        for (int y = 0; y < second.shifts.length; y++) {
          targets[slot][term] = space.keys().find(key + first.shifts[x] + second.shifts[y]);
          chances[slot][term++] = first.chances[x] * second.chances[y];
        }
      }
    }
  }

  /** Sets the first {@code length} cells of {@code before} to one key's values. */
  void pull(double[][] after, int slot, int length, double[] before) {
    int[] to = targets[slot];
    double[] w = chances[slot];
    int k = to.length % 4 == 0 ? 4 : to.length % 4;
    int last = k - 1;
    if (k <= 2) {
      Vectors.set(before, length, w[0], after[to[0]], k == 2 ? w[1] : 0, after[to[last]]);
    } else {
      Vectors.set(
          before,
          length,
          w[0],
          after[to[0]],
          w[1],
          after[to[1]],
          w[2],
          after[to[2]],
          k == 4 ? w[3] : 0,
          after[to[last]]);
    }
    for (; k < to.length; k += 4) {
      Vectors.add(
          before,
          length,
          w[k],
          after[to[k]],
          w[k + 1],
          after[to[k + 1]],
          w[k + 2],
          after[to[k + 2]],
          w[k + 3],
          after[to[k + 3]]);
    }
  }
}
