package org.sairod.engine.exact;

import java.util.Arrays;
import org.sairod.engine.Quantity;
import org.sairod.engine.exact.states.Block;
import org.sairod.engine.exact.states.Cells;
import org.sairod.engine.exact.states.Distribution;
import org.sairod.engine.exact.states.KeyIndex;
import org.sairod.model.Limits;
import org.sairod.model.Scenario;
import org.sairod.model.Trait;

/** Adds up the expected requests for a bed that are refused, over a whole outbreak. */
final class Refusals {
  private final Cells cells;
  private final double most;

  /** The bits of a key that count those who ask for a bed, or have one. */
  private final long patients;

  private final KeyIndex seen = new KeyIndex();
  private double[] inOneStep = new double[0];
  private double sum;

  Refusals(Scenario scenario, Cells cells) {
    this.cells = cells;
    most = new Limits(scenario).mostRefusals();
    patients =
        cells
            .layout()
            .mask(each -> each.is(Trait.IN_BED) || cells.dynamics().exits(each).asksForBed() > 0);
  }

  /** Counts those of one step from this distribution. */
  void addStepFrom(Distribution from) {
    if (most > 0) {
      for (Block block : from.blocks()) {
        sum += block.mass * inOneStep(block.key);
      }
    }
  }

  void add(double refusals) {
    sum += refusals;
  }

  /**
   * The total, for an outbreak that has come to {@code end}. Each part of the mass that is lost or
   * has not settled could bring at most {@link Limits#mostRefusals} more.
   */
  Quantity total(Distribution end, double errorBound) {
    if (Double.isFinite(most)) {
      return Quantity.within(sum, errorBound * most, 0, most);
    }
    boolean waitsForEver =
        end.blocks().stream()
            .anyMatch(
                block ->
                    cells.layout().count(block.key, Trait.IN_BED) == cells.dynamics().beds()
                        && inOneStep(block.key) > 0);
    return waitsForEver ? Quantity.certain(most) : new Quantity(sum, sum, most);
  }

  private double inOneStep(long key) {
    if (cells.layout().people(key & patients) <= cells.dynamics().beds()) {
      return 0;
    }
    int known = seen.size();
    int slot = seen.add(key & patients);
    if (slot == known) {
      inOneStep = slot < inOneStep.length ? inOneStep : Arrays.copyOf(inOneStep, 2 * slot + 1);
      inOneStep[slot] = cells.dynamics().ward().refusals(cells.state(key & patients, Cells.FIRST));
    }
    return inOneStep[slot];
  }
}
