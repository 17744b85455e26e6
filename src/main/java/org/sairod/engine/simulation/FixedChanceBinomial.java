package org.sairod.engine.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.sairod.model.Chances;

/**
 * Binomial draws with one fixed chance. While the count is small, the first byte of a uniform
 * number nearly always settles the draw, through a table. Threads may share one: they race only to
 * write equal values.
 */
final class FixedChanceBinomial {
  private static final int TABLED = 127;
  private static final int BYTES = 256;

  @SuppressWarnings("ArrayRecordComponent") // Never compared. Its final field publishes the array.
  private record Cumulative(double[] chances) {}

  final double chance;

  /** By count and byte: the draw plus 1, or 0 if that is open or not worked out yet. */
  private final byte[] settled = new byte[TABLED * BYTES];

  private final @Nullable Cumulative[] known = new Cumulative[TABLED];

  FixedChanceBinomial(double chance) {
    this.chance = Math.min(1, chance);
  }

  /** The draw that goes with a uniform number's first byte, or −1 if it takes the rest too. */
  int byByte(int n, int first) {
    return n < TABLED ? settled[n * BYTES + first] - 1 : -1;
  }

  /** The draw that goes with a first byte, and with the rest from {@code random}. */
  int draw(int n, int first, UniformRandomProvider random) {
    double u = Math.min(Math.nextDown(1.0), (first + random.nextDouble()) / BYTES);
    if (n >= TABLED) {
      return Binomial.draw(n, chance, u, random);
    }
    Cumulative table = known[n];
    double[] cumulative = (table == null ? tabulate(n) : table).chances;
    int k = 0;
    while (cumulative[k] <= u) {
      k++;
    }
    return k;
  }

  int draw(int n, UniformRandomProvider random) {
    int first = (int) (random.nextLong() >>> (Long.SIZE - Byte.SIZE));
    int drawn = byByte(n, first);
    return drawn >= 0 ? drawn : draw(n, first, random);
  }

  private Cumulative tabulate(int n) {
    double[] cumulative = Chances.binomial(n, chance, 1 - chance);
    for (int k = 1; k < n; k++) {
      cumulative[k] += cumulative[k - 1];
    }
    cumulative[n] = Double.POSITIVE_INFINITY;
    for (int first = 0, k = 0; first < BYTES; first++) {
      while (cumulative[k] <= (double) first / BYTES) {
        k++;
      }
      settled[n * BYTES + first] = (byte) (cumulative[k] >= (first + 1.0) / BYTES ? k + 1 : 0);
    }
    Cumulative table = new Cumulative(cumulative);
    known[n] = table;
    return table;
  }
}
