package org.sairod.engine.exact.daily;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sairod.engine.exact.stages.TestDraws;
import org.sairod.engine.exact.states.Carrier;

/**
 * The tests of one sheet. Those who are found do not wait for Horner's rule, so a tested vector is
 * held back in parts, until as few are waiting as each part leaves. Serves one thread.
 */
final class Positives {
  private record Draw(int waiting, int others, int tests) {}

  private static final int MOST_DRAWS_KEPT = 200;

  private final DailyLaw law;
  private final Slots slots;
  private final TestDraws draws;

  /** For each number found, the chances that 0, 1, … of them fall ill all the same. */
  private final double[][] sickening;

  /** By the number waiting. */
  private final @Nullable Grid[] held;

  /** For each number of positives, its chance in each cell. */
  private final Map<Draw, double[][]> byCell = new HashMap<>();

  Positives(DailyLaw law, Slots slots, TestDraws draws) {
    this.law = law;
    this.slots = slots;
    this.draws = draws;
    Carrier person = law.carrier;
    sickening =
        Thinning.rows(law.cells.population(), person.sickens(), person.stays() + person.recovers());
    held = new Grid[law.cells.population() + 1];
  }

  /**
   * Empties a grid in which so many wait, and gives all that is now due. The key has {@code others}
   * who may be tested.
   */
  Grid test(Grid grid, int waiting, int others, int tests, double cutoff) {
    int ill = law.stride(law.carrier.ill());
    int isolated = law.carrier.isolated().map(law::stride).orElse(0);
    double[][] chances = chances(new Draw(waiting, others, tests));
    for (int point = grid.next(0); point >= 0; point = grid.next(point + 1)) {
      int slot = grid.slot(point);
      for (int found = 0; found < chances.length; found++) {
        // The pool grows from cell to cell, and whatever can happen at all can in the last.
        double mass =
            slots.mass[slot]
                * Math.max(
                    chances[found][(slots.from[slot] + slots.to[slot]) / 2],
                    chances[found][slots.to[slot] - 1]);
        for (int sick = 0; sick <= found; sick++) {
          double weight = sickening[found][sick];
          if (mass * weight > cutoff) {
            int target = held(waiting - found).open(point + sick * ill + (found - sick) * isolated);
            slots.addProducts(target, slot, weight, chances[found], mass * weight);
          }
        }
      }
    }
    grid.clear();
    return held(waiting);
  }

  private double[][] chances(Draw draw) {
    if (byCell.size() > MOST_DRAWS_KEPT) {
      byCell.clear();
    }
    return byCell.computeIfAbsent(
        draw,
        unused ->
            draws.byCell(
                law.cells,
                IntStream.range(0, law.cells.end(law.cells.population())).toArray(),
                draw.waiting,
                draw.others,
                draw.tests));
  }

  private Grid held(int waiting) {
    Grid grid = held[waiting];
    if (grid == null) {
      grid = new Grid(law, slots);
      held[waiting] = grid;
    }
    return grid;
  }
}
