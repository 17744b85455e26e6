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
    int[] order = Ranking.descending(chances, chances.length, 0);
    long[] sortedShifts = new long[order.length];
    double[] sortedChances = new double[order.length];
    for (int place = 0; place < order.length; place++) {
      sortedShifts[place] = shifts[order[place]];
      sortedChances[place] = chances[order[place]];
    }
    return new Moves(sortedShifts, sortedChances);
  }
}
