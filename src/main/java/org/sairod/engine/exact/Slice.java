package org.sairod.engine.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sairod.model.Chances;
import org.sairod.model.Dynamics;
import org.sairod.model.Policy;

/**
 * The states with one value of A and one number of tests, and their infections.
 *
 * <p>The newly infected E are held apart from the old A, so that nobody moves twice. Each likely
 * triple (S, E, Ra) becomes a lane, and is named by the cell that has E in the place of A.
 */
final class Slice {

  /** The states of one care key, by the pair (S, Ra), which are 0 before {@code from}. */
  private record Row(long key, Exposure exposure, double[] byPair, int from) {}

  /** The rows that share a chance of infection. */
  private static final class Exposure {
    final double chance;
    final double[] byPair;
    final double[] laneWeights = new double[Tile.LANES];
    final double[][] infections;
    int weightsFrom = -1;

    Exposure(double chance, int pairs, int mostS) {
      this.chance = chance;
      byPair = new double[pairs];
      infections = new double[mostS + 1][];
    }

    double[] infections(int s) {
      if (infections[s] == null) {
        infections[s] = Chances.binomial(s, chance, 1 - chance);
      }
      return infections[s];
    }
  }

  private record Mixing(int pool, double meetings) {}

  final int a;
  final int tests;
  private final Cells cells;
  private final List<Row> rows = new ArrayList<>();
  private final List<Exposure> exposures = new ArrayList<>();
  private final Map<Mixing, Exposure> exposureOf = new HashMap<>();
  private final int mostS;
  private int[] firstLaneOfPair = new int[0];
  private int[] pairOfLane = new int[256];
  private int[] cellOfLane = new int[256];
  private int lanes;

  private Slice(Cells cells, int a, int tests, int mostS) {
    this.cells = cells;
    this.a = a;
    this.tests = tests;
    this.mostS = mostS;
  }

  /** The slices of the states with this A: one, unless the rule for tests reads the state. */
  static List<Slice> of(Distribution from, int a, Policy policy, int step, double cutoff) {
    Dynamics dynamics = from.dynamics();
    int n = dynamics.population();
    Map<Integer, Slice> byTests = new TreeMap<>();
    for (Block block : from.blocks()) {
      if (block.massWith(a) > Cutoffs.KEY * cutoff) {
        long key = block.key;
        int tests =
            a == 0 ? 0 : (int) Math.min(n, CareKey.command(policy.tests(), step, n, a, key));
        double meetings = a == 0 ? 0 : CareKey.command(policy.meetings(), step, n, a, key);
        Slice slice = byTests.get(tests);
        if (slice == null) {
          slice = new Slice(from.cells(), a, tests, n - a);
          byTests.put(tests, slice);
        }
        slice.addRow(
            block,
            slice.exposure(dynamics, a == 0 ? n : n - CareKey.people(key), meetings),
            cutoff);
      }
    }
    byTests.values().forEach(slice -> slice.chooseLanes(cutoff));
    return List.copyOf(byTests.values());
  }

  int lanes() {
    return lanes;
  }

  /** The cells of lanes {@code from} to {@code to}. */
  int[] cells(int from, int to) {
    return Arrays.copyOfRange(cellOfLane, from, to);
  }

  /** Fills the tile with lanes {@code from} to {@code to}, just after the infections. */
  void infect(Tile tile, int from, int to, double cutoff) {
    tile.clear();
    for (Row row : rows) {
      int length = Math.min(to, firstLaneOfPair[row.byPair().length]) - from;
      if (length > 0 && firstLaneOfPair[row.from()] < to) {
        double[] weights = laneWeights(row.exposure(), from, to);
        double[] byPair = row.byPair();
        double[] vector = tile.draft(length);
        double mass = 0;
        for (int lane = 0; lane < length; lane++) {
          vector[lane] = byPair[pairOfLane[from + lane]] * weights[lane];
          mass += vector[lane];
        }
        if (mass > Cutoffs.KEY * cutoff) {
          tile.keep(row.key(), mass);
        }
      }
    }
  }

  private double[] laneWeights(Exposure exposure, int from, int to) {
    if (exposure.weightsFrom != from) {
      exposure.weightsFrom = from;
      for (int lane = from; lane < to; lane++) {
        int cell = cellOfLane[lane];
        int infected = cells.a(cell);
        boolean occurs = exposure.byPair[pairOfLane[lane]] > 0;
        exposure.laneWeights[lane - from] =
            occurs ? exposure.infections(cells.s(cell) + infected)[infected] : 0;
      }
    }
    return exposure.laneWeights;
  }

  private Exposure exposure(Dynamics dynamics, int pool, double meetings) {
    return exposureOf.computeIfAbsent(
        new Mixing(pool, meetings),
        unused -> {
          Exposure exposure =
              new Exposure(
                  dynamics.infectionChance(a, pool, meetings), cells.pair(mostS, 0) + 1, mostS);
          exposures.add(exposure);
          return exposure;
        });
  }

  private void addRow(Block block, Exposure exposure, double cutoff) {
    int lowest = Math.max(0, cells.shell(block.from) - a);
    int highest = cells.shell(block.to() - 1) - a;
    double[] byPair = new double[cells.pair(highest, 0) + 1];
    int from = byPair.length;
    int to = 0;
    for (int others = lowest; others <= highest; others++) {
      for (int ra = cells.mostRa(others); ra >= 0; ra--) {
        int at = cells.of(others - ra, a, ra) - block.from;
        if (at >= 0 && at < block.chances.length && block.chances[at] > Cutoffs.STATE * cutoff) {
          int pair = cells.pair(others - ra, ra);
          byPair[pair] = block.chances[at];
          exposure.byPair[pair] += block.chances[at];
          from = Math.min(from, pair);
          to = pair + 1;
        }
      }
    }
    if (to > 0) {
      rows.add(
          new Row(
              block.key, exposure, to == byPair.length ? byPair : Arrays.copyOf(byPair, to), from));
    }
  }

  /** A lane costs work in every row, so it must carry more mass the more rows there are. */
  private void chooseLanes(double cutoff) {
    double least = cutoff * (1 + Cutoffs.LANE * rows.size());
    firstLaneOfPair = new int[cells.pair(mostS, 0) + 2];
    double[] byInfected = new double[mostS + 1];
    for (int others = 0; others <= mostS; others++) {
      for (int ra = cells.mostRa(others); ra >= 0; ra--) {
        int s = others - ra;
        int pair = cells.pair(s, ra);
        Arrays.fill(byInfected, 0, s + 1, 0);
        for (Exposure exposure : exposures) {
          if (exposure.byPair[pair] > 0) {
            Vectors.add(byInfected, 0, s + 1, exposure.byPair[pair], exposure.infections(s));
          }
        }
        for (int infected = 0; infected <= s; infected++) {
          if (byInfected[infected] > least) {
            addLane(pair, cells.of(s - infected, infected, ra));
          }
        }
        firstLaneOfPair[pair + 1] = lanes;
      }
    }
  }

  private void addLane(int pair, int cell) {
    if (lanes == cellOfLane.length) {
      cellOfLane = Arrays.copyOf(cellOfLane, 2 * lanes);
      pairOfLane = Arrays.copyOf(pairOfLane, 2 * lanes);
    }
    pairOfLane[lanes] = pair;
    cellOfLane[lanes++] = cell;
  }
}
