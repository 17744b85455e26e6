package org.sairod.engine.exact.stages;

import java.util.Arrays;

/** The ways in which a key can change in one flow, likeliest first. */
public final class Moves {
  static final Moves NONE = new Moves(new long[] {0}, new double[] {1});

  public final long[] shifts;
  public final double[] chances;

  private Moves(long[] shifts, double[] chances) {
    this.shifts = shifts;
    this.chances = chances;
  }

  /** With chance {@code chances[k]}, the key changes by {@code k * each}. */
  static Moves counted(double[] chances, long each) {
    long[] shifts = new long[chances.length];
    Arrays.setAll(shifts, k -> k * each);
    return of(shifts, chances);
  }

  /** Sorts the moves, and leaves out those that cannot happen. */
  static Moves of(long[] shifts, double[] chances) {
    // Floats sort as their bits do, which leaves room for the index without boxing.
    long[] order = new long[chances.length];
    int possible = 0;
    for (int k = 0; k < chances.length; k++) {
      if (chances[k] > 0) {
        order[possible++] = (long) Float.floatToRawIntBits((float) chances[k]) << 32 | k;
      }
    }
    Arrays.sort(order, 0, possible);
    long[] sortedShifts = new long[possible];
    double[] sortedChances = new double[possible];
    for (int place = 0; place < possible; place++) {
      int k = (int) order[possible - 1 - place];
      sortedShifts[place] = shifts[k];
      sortedChances[place] = chances[k];
    }
    return new Moves(sortedShifts, sortedChances);
  }
}
