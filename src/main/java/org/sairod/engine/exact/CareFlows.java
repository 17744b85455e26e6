package org.sairod.engine.exact;

import static org.sairod.engine.exact.CareKey.D;
import static org.sairod.engine.exact.CareKey.I;
import static org.sairod.engine.exact.CareKey.O;
import static org.sairod.engine.exact.CareKey.Q;
import static org.sairod.engine.exact.CareKey.R;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;
import org.sairod.model.Chances;
import org.sairod.model.Dynamics;

/**
 * What happens in one step to the people in I, O and Q, as a sequence of thinnings. Each has the
 * odds of its exit among those not yet taken. They run downstream first, so nobody moves twice.
 */
final class CareFlows {
  private final Dynamics dynamics;
  private final List<Flow> inOrder = new ArrayList<>();
  private final IntFunction<Moves> positives;

  CareFlows(Dynamics dynamics) {
    this.dynamics = dynamics;
    Dynamics.Symptomatic ill = dynamics.symptomatic();
    double unwell = ill.asksForBed() + ill.stays();
    thin(CareKey::i, R - I, ill.recovers(), ill.dies() + unwell);
    thin(CareKey::i, D - I, ill.dies(), unwell);

    int wards = Math.min(dynamics.beds(), dynamics.population()) + 1;
    IntFunction<Moves> admissions =
        cached(wards * (dynamics.population() + 1), at -> admissions(at / wards, at % wards));
    IntFunction<Moves> discharges = cached(wards, this::discharges);
    inOrder.add(
        new Flow(
            key -> admissions.apply(CareKey.i(key) * wards + CareKey.o(key)),
            key -> discharges.apply(CareKey.o(key))));

    if (dynamics.eightCompartments()) {
      Dynamics.Quarantined held = dynamics.quarantined();
      thin(CareKey::q, R - Q, held.recovers(), held.sickens() + held.stays());
      thin(CareKey::q, I - Q, held.sickens(), held.stays());
    }
    Dynamics.Asymptomatic carrier = dynamics.asymptomatic();
    positives =
        cached(
            dynamics.population() + 1,
            found ->
                Moves.counted(
                    Chances.binomial(
                        found, carrier.sickens(), carrier.recovers() + carrier.stays()),
                    found * Q,
                    I - Q));
  }

  List<Flow> inOrder() {
    return inOrder;
  }

  /** Where {@code found} people who tested positive go: to I with symptoms, and otherwise to Q. */
  Flow positives(int found) {
    Moves moves = positives.apply(found);
    return Flow.of(key -> moves);
  }

  private void thin(LongToIntFunction people, long move, double yes, double no) {
    if (yes > 0) {
      IntFunction<Moves> moves =
          cached(
              dynamics.population() + 1, n -> Moves.counted(Chances.binomial(n, yes, no), 0, move));
      inOrder.add(Flow.of(key -> moves.apply(people.applyAsInt(key))));
    }
  }

  private Moves admissions(int i, int o) {
    Dynamics.Symptomatic ill = dynamics.symptomatic();
    double[] asking = Chances.binomial(i, ill.asksForBed(), ill.stays());
    int free = Math.min(i, dynamics.beds() - o);
    double[] admitted = Arrays.copyOf(asking, free + 1);
    for (int k = free + 1; k <= i; k++) {
      admitted[free] += asking[k];
    }
    return Moves.counted(admitted, 0, O - I);
  }

  private Moves discharges(int o) {
    Dynamics.Hospitalised patient = dynamics.hospitalised();
    long[] shifts = new long[(o + 1) * (o + 2) / 2];
    double[] chances = new double[shifts.length];
    double[] deaths = Chances.binomial(o, patient.dies(), patient.recovers() + patient.stays());
    int at = 0;
    for (int dead = 0; dead <= o; dead++) {
      double[] recoveries = Chances.binomial(o - dead, patient.recovers(), patient.stays());
      for (int recovered = 0; dead + recovered <= o; recovered++) {
        shifts[at] = dead * (D - O) + recovered * (R - O);
        chances[at++] = deaths[dead] * recoveries[recovered];
      }
    }
    return Moves.of(shifts, chances);
  }

  /** Threads may race to fill a place: they find equal moves, whose fields are final. */
  private static IntFunction<Moves> cached(int size, IntFunction<Moves> compute) {
    @Nullable Moves[] known = new Moves[size];
    return index -> {
      Moves moves = known[index];
      if (moves == null) {
        moves = compute.apply(index);
        known[index] = moves;
      }
      return moves;
    };
  }
}
