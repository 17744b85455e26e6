package org.sairod.engine.exact;

import org.jspecify.annotations.Nullable;
import org.sairod.model.Chances;

/** The rows of a {@link Slice} that share a mixing pool and an M, and so a chance of infection. */
final class Exposure {
  final double meetings;

  /** Another exposure with the same pool. */
  final @Nullable Exposure sibling;

  /** The mass of its rows, by the pair (S, Ra). */
  final double[] byPair;

  private final double chance;
  private final double[][] infections;
  private double[] laneWeights = {};
  private int weightsFrom = -1;

  Exposure(double meetings, @Nullable Exposure sibling, double chance, int pairs, int mostS) {
    this.meetings = meetings;
    this.sibling = sibling;
    this.chance = chance;
    byPair = new double[pairs];
    infections = new double[mostS + 1][];
  }

  boolean has(int pair) {
    return pair < byPair.length && byPair[pair] > 0;
  }

  /** The chances that 0, 1, … of {@code s} susceptible people are infected. */
  double[] infections(int s) {
    if (infections[s] == null) {
      infections[s] = Chances.binomial(s, chance, 1 - chance);
    }
    return infections[s];
  }

  /** The chance of each lane's infections, for lanes {@code from} to {@code to}. */
  double[] laneWeights(Cells cells, int[] cellOfLane, int[] pairOfLane, int from, int to) {
    if (weightsFrom != from) {
      weightsFrom = from;
      laneWeights = new double[to - from];
      for (int lane = from; lane < to && pairOfLane[lane] < byPair.length; lane++) {
        if (has(pairOfLane[lane])) {
          int infected = cells.a(cellOfLane[lane]);
          laneWeights[lane - from] = infections(cells.s(cellOfLane[lane]) + infected)[infected];
        }
      }
    }
    return laneWeights;
  }
}
