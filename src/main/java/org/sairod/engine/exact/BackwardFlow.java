package org.sairod.engine.exact;

/**
 * A {@link Flow} transposed: each observation's values become the mean of those that it moves to.
 */
final class BackwardFlow {
  private final int[][] targets;
  private final double[][] chances;

  /** Prepares the flow from the first {@code slots} observations. */
  BackwardFlow(StateSpace space, Flow flow, int slots) {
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

  /**
   * The values before the flow, for one observation's first {@code length} cells. Do not change
   * them.
   */
  double[] pull(double[][] after, int slot, int length) {
    int[] to = targets[slot];
    double[] w = chances[slot];
    if (to.length == 1 && to[0] == slot) {
      return after[slot];
    }
    double[] before = new double[length];
    int k = 0;
    for (; k + 3 < to.length; k += 4) {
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
    if (k + 1 < to.length) {
      Vectors.add(before, 0, length, w[k], after[to[k]], w[k + 1], after[to[k + 1]]);
      k += 2;
    }
    if (k < to.length) {
      Vectors.add(before, 0, length, w[k], after[to[k]]);
    }
    return before;
  }
}
