package org.sairod.engine.exact.forward;

import java.util.function.Function;

/** The lanes of a tile that have one value of A, in order, and the test draw in each. */
final class LanesOfOneA {
  final int a;
  final int[] lanes;
  final int[] targets;

  /** For each length of vector, how many of these lanes it holds. */
  final int[] within;

  /** For each number of positives, its chance in each of these lanes. Empty without tests. */
  final double[][] positives;

  /**
   * For each number of positives, the highest chance in any lane of it or of any greater number.
   */
  final double[] likeliestFrom;

  LanesOfOneA(int a, int[] aOfLane, int[] targetOfLane, Function<int[], double[][]> positivesIn) {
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
    positives = positivesIn.apply(targets);
    likeliestFrom = new double[positives.length + 1];
    for (int found = positives.length - 1; found >= 0; found--) {
      likeliestFrom[found] = likeliestFrom[found + 1];
      for (double chance : positives[found]) {
        likeliestFrom[found] = Math.max(likeliestFrom[found], chance);
      }
    }
  }
}
