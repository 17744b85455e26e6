package org.sairod.model;

import java.util.Arrays;

/**
 * Whole rows of the discrete distributions in the law. Each is built outward from its mode and then
 * normalised, which neither overflows nor cancels, and costs two products an entry where a
 * library's saddle-point formula costs several logarithms.
 */
public final class Chances {
  private Chances() {}

  /**
   * The chances of 0 to {@code n} successes, at odds of {@code yes} to {@code no}; 0 : 0 is never.
   */
  public static double[] binomial(int n, double yes, double no) {
    double[] row = new double[n + 1];
    binomial(n, yes, no, row);
    return row;
  }

  /**
   * As {@link #binomial(int, double, double)}, into the first {@code n + 1} places of {@code row}.
   */
  public static void binomial(int n, double yes, double no, double[] row) {
    if (yes == 0 || no == 0) {
      Arrays.fill(row, 0, n + 1, 0);
      row[yes == 0 ? 0 : n] = 1;
      return;
    }
    int mode = Math.min(n, (int) ((n + 1) * (yes / (yes + no))));
    row[mode] = 1;
    for (int k = mode; k < n; k++) {
      row[k + 1] = row[k] * (yes * (n - k) / (no * (k + 1)));
    }
    for (int k = mode; k > 0; k--) {
      row[k - 1] = row[k] * (no * k / (yes * (n - k + 1)));
    }
    normalise(row, n + 1);
  }

  /** The chances of drawing 0, 1, … of the {@code marked} in {@code draws} from {@code pool}. */
  public static double[] hypergeometric(int pool, int marked, int draws) {
    int others = pool - marked;
    int most = Math.min(marked, draws);
    int least = Math.max(0, draws - others);
    int mode = (int) ((draws + 1L) * (marked + 1) / (pool + 2));
    double[] row = new double[most + 1];
    row[mode] = 1;
    for (int k = mode; k < most; k++) {
      row[k + 1] =
          row[k] * ((double) (marked - k) * (draws - k) / ((k + 1.0) * (others - draws + k + 1)));
    }
    for (int k = mode; k > least; k--) {
      row[k - 1] =
          row[k] * ((double) k * (others - draws + k) / ((marked - k + 1.0) * (draws - k + 1)));
    }
    normalise(row, row.length);
    return row;
  }

  /** The chances of 0, 1, … positives when up to {@code tests} of the undiagnosed are tested. */
  public static double[] positives(
      int undiagnosed, int asymptomatic, int tests, double sensitivity) {
    double[] drawn = hypergeometric(undiagnosed, asymptomatic, Math.min(tests, undiagnosed));
    double[] positives = new double[drawn.length];
    double[] found = new double[drawn.length];
    for (int tested = 0; tested < drawn.length; tested++) {
      binomial(tested, sensitivity, 1 - sensitivity, found);
      for (int k = 0; k <= tested; k++) {
        positives[k] += drawn[tested] * found[k];
      }
    }
    return positives;
  }

  private static void normalise(double[] row, int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += row[k];
    }
    double scale = 1 / sum;
    for (int k = 0; k < length; k++) {
      row[k] *= scale;
    }
  }
}
