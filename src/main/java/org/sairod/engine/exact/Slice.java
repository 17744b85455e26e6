package org.sairod.engine.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sairod.model.Dynamics;
import org.sairod.model.Policy;

/**
 * The states with one value of A and one number of tests, and their infections.
 *
 * <p>The newly infected E are held apart from the old A, so that nobody moves twice. Each likely
 * triple (S, E, Ra) becomes a lane, and is named by the cell that has E in the place of A.
 */
final class Slice {

  /**
   * The states of one care key by the pair (S, Ra), which are 0 outside {@code from} to {@code to}.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Row(long key, Exposure exposure, double[] byPair, int from, int to) {}

  final int a;
  final int tests;
  private final Dynamics dynamics;
  private final Cells cells;
  private final int[] cellOfPair;
  private final boolean countsRaInR;
  private final List<Row> rows = new ArrayList<>();
  private final List<Exposure> exposures = new ArrayList<>();
  private final @Nullable Exposure[] exposureOfPool;
  private int mostPairs;
  private int[] firstLaneOfPair = {};
  private int[] pairOfLane = new int[Tile.LANES];
  private int[] cellOfLane = new int[Tile.LANES];
  private int lanes;

  private Slice(Distribution from, int a, int tests, boolean countsRaInR) {
    dynamics = from.dynamics();
    cells = from.cells();
    this.a = a;
    this.tests = tests;
    this.countsRaInR = countsRaInR;
    cellOfPair = cells.byPair(a);
    exposureOfPool = new Exposure[dynamics.population() + 1];
  }

  /** The slices of the states with this A: one, unless the rule for tests reads the state. */
  static List<Slice> of(
      Distribution from, int a, Policy policy, int step, double cutoff, boolean countsRaInR) {
    int n = from.dynamics().population();
    Slice[] byTests = new Slice[n + 1];
    List<Slice> slices = new ArrayList<>();
    for (Block block : from.blocks()) {
      if (block.massWith(a) > Cutoffs.KEY * cutoff) {
        int tests = CareKey.tests(policy, step, n, a, block.key);
        if (byTests[tests] == null) {
          byTests[tests] = new Slice(from, a, tests, countsRaInR);
          slices.add(byTests[tests]);
        }
        byTests[tests].addRow(
            block, a == 0 ? 0 : CareKey.command(policy.meetings(), step, n, a, block.key), cutoff);
      }
    }
    slices.forEach(slice -> slice.chooseLanes(cutoff));
    return slices;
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
    int[] pairs = Arrays.copyOfRange(pairOfLane, from, to);
    for (Row row : rows) {
      int length = Math.min(to, firstLaneOfPair[row.to()]) - from;
      if (length > 0 && firstLaneOfPair[row.from()] < to) {
        double[] weights = row.exposure().laneWeights(cells, cellOfLane, pairOfLane, from, to);
        double mass =
            Vectors.gatherProducts(tile.draft(length), row.byPair(), pairs, weights, length);
        if (mass > Cutoffs.KEY * cutoff) {
          tile.keep(row.key(), mass);
        }
      }
    }
  }

  private void addRow(Block block, double meetings, double cutoff) {
    double least = Cutoffs.STATE * cutoff;
    double[] chances = block.chances;
    int from = cells.firstPair(Math.max(0, cells.shell(block.from) - a));
    int to = cells.firstPair(cells.shell(block.to() - 1) - a + 1);
    while (to > from && block.chanceOf(cellOfPair[to - 1]) <= least) {
      to--;
    }
    while (from < to && block.chanceOf(cellOfPair[from]) <= least) {
      from++;
    }
    if (from == to) {
      return;
    }
    Exposure exposure = exposure(dynamics.population() - CareKey.people(block.key), meetings);
    if (countsRaInR) {
      addRowWithoutRa(block, exposure, from, to);
      return;
    }
    double[] byPair = new double[to];
    for (int pair = from; pair < to; pair++) {
      byPair[pair] = chances[cellOfPair[pair] - block.from];
      exposure.byPair[pair] += byPair[pair];
    }
    keep(new Row(block.key, exposure, byPair, from, to));
  }

  private void addRowWithoutRa(Block block, Exposure exposure, int from, int to) {
    double[] byPair = new double[cells.firstPair(cells.shell(cellOfPair[to - 1]) - a + 1)];
    for (int pair = from; pair < to; pair++) {
      int cell = cellOfPair[pair];
      int merged = cells.firstPair(cells.s(cell) + 1) - 1;
      byPair[merged] += block.chanceOf(cell);
      exposure.byPair[merged] += block.chanceOf(cell);
    }
    keep(new Row(block.key, exposure, byPair, 0, byPair.length));
  }

  private void keep(Row row) {
    rows.add(row);
    mostPairs = Math.max(mostPairs, row.to());
  }

  private Exposure exposure(int pool, double meetings) {
    Exposure exposure = exposureOfPool[pool];
    while (exposure != null && exposure.meetings != meetings) {
      exposure = exposure.sibling;
    }
    if (exposure == null) {
      exposure =
          new Exposure(
              meetings,
              exposureOfPool[pool],
              dynamics.infectionChance(a, pool, meetings),
              cells.firstPair(pool - a + 1),
              pool - a);
      exposureOfPool[pool] = exposure;
      exposures.add(exposure);
    }
    return exposure;
  }

  /** A lane costs work in every row, so it must carry more mass the more rows there are. */
  private void chooseLanes(double cutoff) {
    double least = cutoff * (1 + Cutoffs.LANE * rows.size());
    firstLaneOfPair = new int[mostPairs + 1];
    double[] byInfected = new double[dynamics.population() + 1];
    for (int pair = 0; pair < mostPairs; pair++) {
      int s = cells.s(cellOfPair[pair]);
      int possible = a == 0 ? 1 : s + 1;
      Arrays.fill(byInfected, 0, possible, 0);
      for (Exposure exposure : exposures) {
        if (exposure.has(pair)) {
          Vectors.add(byInfected, 0, possible, exposure.byPair[pair], exposure.infections(s));
        }
      }
      for (int infected = 0; infected < possible; infected++) {
        if (byInfected[infected] > least) {
          addLane(pair, cells.of(s - infected, infected, cells.ra(cellOfPair[pair])));
        }
      }
      firstLaneOfPair[pair + 1] = lanes;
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
