package org.sairod.engine.exact.forward;

import org.sairod.engine.exact.stages.TestDraw;
import org.sairod.engine.exact.states.Cells;

/** The lanes of a tile that have one value of A, in order, and the test draw in each. */
final class LanesOfOneA {
  final int a;
  final int[] lanes;
  final int[] targets;

  /** For each length of vector, how many of these lanes it holds. */
  final int[] within;

  /** For each number of positives, its chance in each of these lanes. Empty without tests. */
  final double[][] positives;

  LanesOfOneA(
      int a, int[] aOfLane, int[] targetOfLane, int tests, Cells cells, double sensitivity) {
    this.a = a;
    within = new int[aOfLane.length + 1];
    for (int lane = 0; lane < aOfLane.length; lane++) {
      within[lane + 1] = within[lane] + (aOfLane[lane] == a ? 1 : 0);
    }
    lanes = new int[within[aOfLane.length]];
    targets = new int[lanes.length];
    for (int lane = 0; lane < aOfLane.length; lane++) {
      if (aOfLane[lane] == a) {
        lanes[within[lane]] = lane;
        targets[within[lane]] = targetOfLane[lane];
      }
    }
    positives =
        Math.min(a, tests) == 0
            ? new double[0][]
            : TestDraw.positivesByCell(cells, targets, a, tests, sensitivity);
  }
}
