package org.sairod.engine.exact.forward;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sairod.engine.exact.states.Band;
import org.sairod.engine.exact.states.Block;
import org.sairod.engine.exact.states.CareKey;
import org.sairod.engine.exact.states.Cells;
import org.sairod.engine.exact.states.Distribution;
import org.sairod.engine.exact.states.Vectors;
import org.sairod.model.Policy;
import org.sairod.model.Rule;

/** The states of one {@link Band} that get the same number of tests, and their infections. */
final class Slice {

  /** The states of one care key by source, which are 0 outside {@code from} to {@code to}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Row(long key, Exposure exposure, double[] bySource, int from, int to) {}

  private final Band band;
  private final int tests;
  private final double sensitivity;
  private final Cells cells;
  private final InfectionLaws draws;
  private final List<Row> rows = new ArrayList<>();
  private final List<Exposure> exposures = new ArrayList<>();
  private final @Nullable Exposure[] exposureOfPool;
  private int mostSources;
  private int[] firstLaneOfSource = {};
  private int[] sourceOfLane = new int[Tile.LANES];
  private int[] targetOfLane = new int[Tile.LANES];
  private int lanes;

  private Slice(Distribution from, Band band, int tests, InfectionLaws draws) {
    cells = from.cells();
    sensitivity = from.dynamics().sensitivity();
    this.band = band;
    this.tests = tests;
    this.draws = draws;
    exposureOfPool = new Exposure[cells.population() + 1];
  }

  /**
   * The slices of a band: one, unless the rule for tests reads the state. If it reads A, the band
   * must have a single value, and with {@code countsRaInR} that value must be 0.
   */
  static List<Slice> of(StepOrder order, Band band, boolean countsRaInR, InfectionLaws draws) {
    int n = order.from().cells().population();
    Policy policy = order.policy();
    Slice[] byTests = new Slice[n + 1];
    List<Slice> slices = new ArrayList<>();
    double[] meetings = new double[band.width()];
    for (Block block : order.from().blocks()) {
      if (block.massWith(band) > Cutoffs.KEY * order.cutoff()) {
        int tests = CareKey.tests(policy, order.step(), n, band.most, block.key);
        if (byTests[tests] == null) {
          byTests[tests] = new Slice(order.from(), band, tests, draws);
          slices.add(byTests[tests]);
        }
        readMeetings(order, band, block.key, meetings);
        byTests[tests].addRow(block, meetings, countsRaInR, order.cutoff());
      }
    }
    slices.forEach(slice -> slice.chooseLanes(order.cutoff()));
    return slices;
  }

  private static void readMeetings(StepOrder order, Band band, long key, double[] meetings) {
    Rule rule = order.policy().meetings();
    int n = order.from().cells().population();
    if (!rule.readsAsymptomatic()) {
      Arrays.fill(meetings, band.most == 0 ? 0 : CareKey.command(rule, order.step(), n, 0, key));
      return;
    }
    for (int a = band.least; a <= band.most; a++) {
      boolean matters = a > 0 && a + CareKey.people(key) < n;
      meetings[a - band.least] = matters ? CareKey.command(rule, order.step(), n, a, key) : 0;
    }
  }

  /** The lanes, cut into tiles. */
  List<Lanes> tiles() {
    List<Lanes> tiles = new ArrayList<>();
    for (int first = 0; first < lanes; first += Tile.LANES) {
      int end = Math.min(lanes, first + Tile.LANES);
      int[] sources = Arrays.copyOfRange(sourceOfLane, first, end);
      int[] targets = Arrays.copyOfRange(targetOfLane, first, end);
      tiles.add(new Lanes(first, sources, targets, byA(sources, targets)));
    }
    return tiles;
  }

  private List<LanesOfOneA> byA(int[] sources, int[] targets) {
    int[] aOfLane = new int[sources.length];
    boolean[] present = new boolean[band.width()];
    for (int lane = 0; lane < sources.length; lane++) {
      aOfLane[lane] = cells.a(band.cellOfSource[sources[lane]]);
      present[aOfLane[lane] - band.least] = true;
    }
    List<LanesOfOneA> byA = new ArrayList<>();
    for (int a = band.least; a <= band.most; a++) {
      if (present[a - band.least]) {
        byA.add(new LanesOfOneA(a, aOfLane, targets, tests, cells, sensitivity));
      }
    }
    return byA;
  }

  /** Fills the tile with these lanes, just after the infections. */
  void infect(Tile tile, Lanes part, double cutoff) {
    tile.clear();
    int end = part.first() + part.count();
    for (Row row : rows) {
      int length = Math.min(end, firstLaneOfSource[row.to()]) - part.first();
      if (length > 0 && firstLaneOfSource[row.from()] < end) {
        double[] weights = row.exposure().laneWeights(cells, part);
        double mass =
            Vectors.gatherProducts(
                tile.draft(length), row.bySource(), part.sources(), weights, length);
        if (mass > Cutoffs.KEY * cutoff) {
          tile.keep(row.key(), mass);
        }
      }
    }
  }

  private void addRow(Block block, double[] meetings, boolean countsRaInR, double cutoff) {
    double least = Cutoffs.STATE * cutoff;
    int[] cellOfSource = band.cellOfSource;
    int from = band.firstSource(cells.shell(block.from));
    int to = band.firstSource(cells.shell(block.to() - 1) + 1);
    while (to > from && block.chanceOf(cellOfSource[to - 1]) <= least) {
      to--;
    }
    while (from < to && block.chanceOf(cellOfSource[from]) <= least) {
      from++;
    }
    if (from == to) {
      return;
    }
    Exposure exposure = exposure(cells.population() - CareKey.people(block.key), meetings);
    if (countsRaInR) {
      addRowWithoutRa(block, exposure, from, to);
      return;
    }
    double[] chances = block.chances;
    double[] bySource = new double[to];
    for (int source = from; source < to; source++) {
      bySource[source] = chances[cellOfSource[source] - block.from];
      exposure.bySource[source] += bySource[source];
    }
    keep(new Row(block.key, exposure, bySource, from, to));
  }

  private void addRowWithoutRa(Block block, Exposure exposure, int from, int to) {
    double[] bySource = new double[band.firstSource(cells.shell(band.cellOfSource[to - 1]) + 1)];
    for (int source = from; source < to; source++) {
      int cell = band.cellOfSource[source];
      // The last source of a shell has Ra = 0.
      int merged = band.firstSource(cells.s(cell) + 1) - 1;
      bySource[merged] += block.chanceOf(cell);
      exposure.bySource[merged] += block.chanceOf(cell);
    }
    keep(new Row(block.key, exposure, bySource, 0, bySource.length));
  }

  private void keep(Row row) {
    rows.add(row);
    mostSources = Math.max(mostSources, row.to());
  }

  private Exposure exposure(int pool, double[] meetings) {
    Exposure exposure = exposureOfPool[pool];
    while (exposure != null && !Arrays.equals(exposure.meetings, meetings)) {
      exposure = exposure.sibling;
    }
    if (exposure == null) {
      exposure = new Exposure(band, pool, meetings.clone(), exposureOfPool[pool], draws);
      exposureOfPool[pool] = exposure;
      exposures.add(exposure);
    }
    return exposure;
  }

  /** A lane costs work in every row, so it must carry more mass the more rows there are. */
  private void chooseLanes(double cutoff) {
    double least = cutoff * (1 + Cutoffs.LANE * rows.size());
    firstLaneOfSource = new int[mostSources + 1];
    double[] byInfected = new double[cells.population() + 1];
    for (int source = 0; source < mostSources; source++) {
      int cell = band.cellOfSource[source];
      int s = cells.s(cell);
      for (Exposure exposure : exposures) {
        if (exposure.has(source)) {
          double[] infections = exposure.infections(cells.a(cell), s);
          Vectors.add(byInfected, 0, infections.length, exposure.bySource[source], infections);
        }
      }
      for (int infected = 0; infected <= s; infected++) {
        if (byInfected[infected] > least) {
          addLane(source, cells.of(s - infected, infected, cells.ra(cell)));
        }
        byInfected[infected] = 0;
      }
      firstLaneOfSource[source + 1] = lanes;
    }
  }

  private void addLane(int source, int target) {
    if (lanes == targetOfLane.length) {
      targetOfLane = Arrays.copyOf(targetOfLane, 2 * lanes);
      sourceOfLane = Arrays.copyOf(sourceOfLane, 2 * lanes);
    }
    sourceOfLane[lanes] = source;
    targetOfLane[lanes++] = target;
  }
}
