package org.sairod.engine.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.sairod.model.Chances;
import org.sairod.model.Dynamics;

/** Binomial draws with one fixed chance, from cached tables while the counts are small. */
final class FixedChanceBinomial {
  private static final int TABLED = 128;

  /** The cumulative chances for one n, and for each stretch of u the first that can exceed it. */
  private static final class Table {
    private static final int STRETCHES = 256;
    private final double[] cumulative;
    private final byte[] firstOfStretch = new byte[STRETCHES];

    Table(int n, double chance) {
      cumulative = Chances.binomial(n, chance, 1 - chance);
      for (int k = 1; k < n; k++) {
        cumulative[k] += cumulative[k - 1];
      }
      cumulative[n] = Double.POSITIVE_INFINITY;
      for (int stretch = 1; stretch < STRETCHES; stretch++) {
        firstOfStretch[stretch] =
            (byte) search(firstOfStretch[stretch - 1], (double) stretch / STRETCHES);
      }
    }

    int draw(double u) {
      return search(firstOfStretch[(int) (u * STRETCHES)], u);
    }

    private int search(int from, double u) {
      int k = from;
      while (cumulative[k] <= u) {
        k++;
      }
      return k;
    }
  }

  final double chance;

  /** Threads may race to fill a place: they make equal tables, whose fields are final. */
  private final @Nullable Table[] tables = new Table[TABLED];

  FixedChanceBinomial(double chance) {
    this.chance = Math.min(1, chance);
  }

  /** Picks one outcome over the others, given that one of them happens. */
  static FixedChanceBinomial choosing(double outcome, double others) {
    return new FixedChanceBinomial(Dynamics.share(outcome, others));
  }

  int draw(int n, UniformRandomProvider random) {
    double u = random.nextDouble();
    if (n >= TABLED) {
      return Binomial.draw(n, chance, u, random);
    }
    Table table = tables[n];
    if (table == null) {
      table = new Table(n, chance);
      tables[n] = table;
    }
    return table.draw(u);
  }
}
