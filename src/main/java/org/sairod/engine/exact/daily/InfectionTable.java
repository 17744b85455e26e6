package org.sairod.engine.exact.daily;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * The chances that e of s people are infected, as {@code bySusceptible[s] * byBoth[s][e] *
 * byInfected[e]}. A binomial law has Pascal's triangle in the middle, which all tables share, so
 * they stay in cache.
 */
final class InfectionTable {
  /** So many values of e are added at once, and rows are padded with zeros for it. */
  static final int AT_ONCE = 4;

  /** No chance that is left out is higher. */
  final double floor;

  private final double[] bySusceptible;
  private final double[][] byBoth;
  private final double[] byInfected;

  /** How many values of e have a chance above the floor. */
  private final int widest;

  private InfectionTable(
      double floor, double[] bySusceptible, double[][] byBoth, double[] byInfected) {
    this.floor = floor;
    this.bySusceptible = bySusceptible;
    this.byBoth = byBoth;

    this.byInfected = byInfected;
    widest = width(bySusceptible.length - 1, bySusceptible.length, floor);
  }

  /** Pascal's triangle, for {@link #binomial}. */
  static double[][] triangle(int people) {
    double[][] ways = new double[people + 1][];
    for (int s = 0; s <= people; s++) {
      ways[s] = new double[s + AT_ONCE];
      ways[s][0] = 1;
      for (int e = 1; e <= s; e++) {
        ways[s][e] = ways[s - 1][e - 1] + ways[s - 1][e];
      }
    }
    return ways;
  }

  /** For a chance of at most a half, with which no factor overflows. */
  static InfectionTable binomial(double[][] triangle, int people, double chance, double floor) {
    return new InfectionTable(
        floor,
        powers(1 - chance, people + 1),
        triangle,
        powers(chance / (1 - chance), people + AT_ONCE));
  }

  /** Of any law. */
  static InfectionTable of(IntFunction<double[]> law, int people, double floor) {
    double[][] rows = new double[people + 1][];
    Arrays.setAll(rows, s -> Arrays.copyOf(law.apply(s), s + AT_ONCE));
    return new InfectionTable(floor, powers(1, people + 1), rows, powers(1, people + AT_ONCE));
  }

  /** About how many chances it holds, apart from the triangle. */
  int size(double[][] triangle) {
    int rows = bySusceptible.length;
    return rows * (byBoth == triangle ? 2 : 2 + AT_ONCE + rows / 2);
  }

  /** How many values of e, from 0 on, hold all that have more than this chance among s people. */
  int width(int s, double least) {
    return width(s, Math.min(widest, s + 1), least);
  }

  /**
   * Adds the outcomes for each s in a range, with its weight, to the cells from its first on. It
   * covers the width rounded up to {@link #AT_ONCE}.
   */
  void add(double[] byCell, int[] firstCells, double[] weights, int fewest, int most, int width) {
    for (int e = 0; e < width; e += AT_ONCE) {
      addFrom(e, byCell, firstCells, weights, Math.max(fewest, e), most);
    }
  }

  private void addFrom(
      int e, double[] byCell, int[] firstCells, double[] weights, int fewest, int most) {
    double first = byInfected[e];
    double second = byInfected[e + 1];
    double third = byInfected[e + 2];
    double fourth = byInfected[e + 3];
    for (int s = fewest; s <= most; s++) {
      double weight = weights[s] * bySusceptible[s];
      int cell = firstCells[s] + e;
      double[] row = byBoth[s];
      byCell[cell + 3] += weight * (fourth * row[e + 3]);
      byCell[cell] += weight * (first * row[e]);
      byCell[cell + 1] += weight * (second * row[e + 1]);
      byCell[cell + 2] += weight * (third * row[e + 2]);
    }
  }

  private int width(int s, int length, double least) {
    double[] row = byBoth[s];
    double scaled = least / bySusceptible[s];
    int last = length - 1;
    while (last > 0
        && row[last] * byInfected[last] <= Math.min(scaled, row[last - 1] * byInfected[last - 1])) {
      last--;
    }
    return last + 1;
  }

  private static double[] powers(double base, int count) {
    double[] powers = new double[count];
    powers[0] = 1;
    for (int k = 1; k < count; k++) {
      powers[k] = base * powers[k - 1];
    }
    return powers;
  }
}
