package org.sairod.engine.exact.stages;

import java.util.Arrays;

/** Sorts chances without boxing them. */
public final class Ranking {
  private Ranking() {}

  /**
   * The places of the first {@code count} chances that are above {@code least}, likeliest first as
   * far as a float can tell.
   */
  public static int[] descending(double[] chances, int count, double least) {
    // Floats sort as their bits do, which leaves room for the place.
    long[] order = new long[count];
    int kept = 0;
    for (int place = 0; place < count; place++) {
      if (chances[place] > least) {
        order[kept++] =
            (long) Float.floatToRawIntBits((float) chances[place]) << Integer.SIZE | place;
      }
    }
    Arrays.sort(order, 0, kept);
    int[] places = new int[kept];
    for (int rank = 0; rank < kept; rank++) {
      places[rank] = (int) order[kept - 1 - rank];
    }
    return places;
  }
}
