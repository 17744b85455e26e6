package org.sairod.engine.exact.stages;

import org.sairod.engine.exact.states.Cells;
import org.sairod.model.Chances;

/** The test draw, as weights on cells. */
public final class TestDraw {
  private TestDraw() {}

  /**
   * For each number of positives among {@code a} people held apart, its chance in each of these
   * cells. The pool is the cell's shell and those people: infections leave it as it was.
   */
  public static double[][] positivesByCell(
      Cells cells, int[] wanted, int a, int tests, double sensitivity) {
    double[][] weights = new double[Math.min(a, tests) + 1][wanted.length];
    int shell = -1;
    double[] positives = {};
    for (int at = 0; at < wanted.length; at++) {
      if (cells.shell(wanted[at]) != shell) {
        shell = cells.shell(wanted[at]);
        positives = Chances.positives(shell + a, a, tests, sensitivity);
      }
      for (int found = 0; found < positives.length; found++) {
        weights[found][at] = positives[found];
      }
    }
    return weights;
  }
}
