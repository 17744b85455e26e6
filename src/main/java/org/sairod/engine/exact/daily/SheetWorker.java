package org.sairod.engine.exact.daily;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sairod.engine.Monitor;
import org.sairod.engine.exact.stages.TestDraws;
import org.sairod.engine.exact.states.Block;
import org.sairod.engine.exact.states.Cells;
import org.sairod.model.Trait;

/**
 * Takes one sheet, which is the keys that agree in O and D, through infection, the flows between,
 * tests and the asymptomatic's own moves. It goes down through the values of A by Horner's rule,
 * and all that it touches stays in cache. Serves one thread.
 */
final class SheetWorker {
  /** What the sheets of a step have in common. */
  record Order(
      int step, double meetings, int tests, int poolKept, double cutoff, Monitor monitor) {}

  private static final double[] NO_A = {};

  private final DailyLaw law;
  private final Cells cells;
  private final InfectionTables tables;
  private final Slots slots;
  private final Positives positives;
  private final short[] reach;
  private final Grid before;
  private final Grid infected;
  private final Grid after;

  SheetWorker(DailyLaw law, TestDraws draws) {
    this.law = law;
    cells = law.cells;
    tables = new InfectionTables(cells);
    slots = new Slots(cells.end(cells.population()), cells.population() + 1);
    positives = new Positives(law, slots, draws);
    reach = new short[law.points()];
    before = new Grid(law, slots);
    infected = new Grid(law, slots);
    after = new Grid(law, slots);
  }

  /** The sheet is these of the sums. */
  List<Sums.Source> run(Sums sums, List<Integer> members, Order order) {
    double cutoff = Cutoffs.VECTOR * order.cutoff;
    long[] keys = members.stream().mapToLong(sums::key).toArray();
    double[][] byA = new double[keys.length][cells.population() + 1];
    int mostA = 0;
    for (int k = 0; k < keys.length; k++) {
      int slot = before.open(law.point(keys[k]));
      sums.addTo(members.get(k), slots, slot, byA[k]);
      forgetRa(slot, order.poolKept);
      for (int a = mostA + 1; a < byA[k].length; a++) {
        mostA = byA[k][a] > Cutoffs.INFECTION * order.cutoff ? a : mostA;
      }
    }
    long sheet = law.sheet(keys[0]);
    tables.use(order.meetings, order.step);
    for (int waiting = mostA; waiting >= 0; waiting--) {
      order.monitor.checkCancelled();
      for (int k = 0; k < keys.length; k++) {
        if (byA[k][waiting] > Cutoffs.INFECTION * order.cutoff) {
          infect(keys[k], waiting, byA[k][waiting], order);
        }
      }
      law.between.forEach(flow -> infected.thin(flow, cutoff, reach));
      Grid arrivals =
          order.tests == 0
              ? infected
              : positives.test(
                  infected,
                  waiting,
                  cells.layout().count(sheet, Trait.TESTED),
                  order.tests,
                  cutoff);
      after.decideOne(arrivals, cutoff, Cutoffs.TRIM * order.cutoff);
      arrivals.clear();
    }
    before.clear();
    return finished(sheet);
  }

  /** The block of one of the sums, unless nothing is left of it. */
  Optional<Block> block(Sums sums, int sum, double least) {
    int slot = slots.take();
    sums.addTo(sum, slots, slot, NO_A);
    Optional<Block> block =
        Block.trimmed(
            cells, sums.key(sum), slots.vectors[slot], slots.from[slot], slots.to[slot], least);
    slots.release(slot);
    return block;
  }

  /** Where nobody is in A, counts Ra in R, but for enough to keep so many in the pool. */
  private void forgetRa(int slot, int poolKept) {
    double[] byCell = slots.vectors[slot];
    int highest = cells.shell(slots.to[slot] - 1);
    if (poolKept >= highest) {
      return;
    }
    for (int s = 0; s <= highest; s++) {
      int kept = Math.max(0, poolKept - s);
      for (int ra = kept + 1; s + ra <= highest; ra++) {
        byCell[cells.of(s, 0, kept)] += byCell[cells.of(s, 0, ra)];
        byCell[cells.of(s, 0, ra)] = 0;
      }
    }
    slots.cover(slot, Math.min(slots.from[slot], cells.end(poolKept - 1)), cells.end(highest), 0);
  }

  /**
   * Of the states with this A. Those who were in it are counted nowhere, and the newly infected
   * are.
   */
  private void infect(long key, int a, double mass, Order order) {
    int point = law.point(key);
    int source = before.slot(point);
    double[] from = slots.vectors[source];
    int lowest = cells.shell(slots.from[source]);
    int highest = cells.shell(slots.to[source] - 1);
    InfectionTables.Table table =
        tables.among(
            a,
            cells.room(key) + cells.layout().count(key, Trait.MIXES),
            Cutoffs.TRIM * order.cutoff);
    double[] chances = table.chances();
    double least = Cutoffs.STATE * order.cutoff;
    for (int ra = law.carrier.unseen().isPresent() ? highest - a : 0; ra >= 0; ra--) {
      int fewest = Math.max(0, lowest - a - ra);
      int most = highest - a - ra;
      while (most >= fewest && from[cells.of(most, a, ra)] <= least) {
        most--;
      }
      while (fewest < most && from[cells.of(fewest, a, ra)] <= least) {
        fewest++;
      }
      if (fewest <= most) {
        int slot = infected.open(point);
        double[] to = slots.vectors[slot];
        // One width for all of them, since the processor then foresees where each loop ends.
        int width = table.width(most, Cutoffs.TAIL * order.cutoff / mass);
        for (int s = fewest; s <= most; s++) {
          double chance = from[cells.of(s, a, ra)];
          int first = cells.of(s, 0, ra);
          int row = s * table.stride();
          for (int e = Math.min(width - 1, s); e >= 0; e--) {
            to[first + e] = chance * chances[row + e];
          }
        }
        slots.cover(
            slot, cells.of(fewest, 0, ra), cells.of(most, 0, ra) + Math.min(width, most + 1), 0);
        slots.mass[slot] = mass;
      }
    }
  }

  private List<Sums.Source> finished(long sheet) {
    List<Sums.Source> finished = new ArrayList<>();
    for (int point = after.next(0); point >= 0; point = after.next(point + 1)) {
      int slot = after.slot(point);
      double[] chances = Arrays.copyOfRange(slots.vectors[slot], slots.from[slot], slots.to[slot]);
      finished.add(
          new Sums.Source(
              sheet + law.key(point), slots.from[slot], chances, slots.mass[slot], NO_A));
    }
    after.clear();
    return finished;
  }
}
