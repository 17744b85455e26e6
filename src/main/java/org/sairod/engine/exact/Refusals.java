package org.sairod.engine.exact;

import java.util.HashMap;
import java.util.Map;
import org.sairod.engine.Quantity;
import org.sairod.engine.exact.states.Block;
import org.sairod.engine.exact.states.CareKey;
import org.sairod.engine.exact.states.Distribution;
import org.sairod.model.Dynamics;
import org.sairod.model.Limits;
import org.sairod.model.Scenario;

/** Adds up the expected requests for a bed that are refused, over a whole outbreak. */
final class Refusals {
  private final Dynamics dynamics;
  private final double most;
  private final Map<Long, Double> byIllAndHospitalised = new HashMap<>();
  private double sum;

  Refusals(Scenario scenario) {
    dynamics = scenario.dynamics();
    most = new Limits(scenario).mostRefusals();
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
            .anyMatch(block -> CareKey.i(block.key) > 0 && CareKey.o(block.key) == dynamics.beds());
    return waitsForEver ? Quantity.certain(most) : new Quantity(sum, sum, most);
  }

  private double inOneStep(long key) {
    int i = CareKey.i(key);
    int o = CareKey.o(key);
    return i + o <= dynamics.beds()
        ? 0
        : byIllAndHospitalised.computeIfAbsent(
            CareKey.of(i, o, 0, 0), unused -> dynamics.refusals(i, o));
  }
}
