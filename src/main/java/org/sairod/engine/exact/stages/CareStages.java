package org.sairod.engine.exact.stages;

import static org.sairod.engine.exact.states.CareKey.D;
import static org.sairod.engine.exact.states.CareKey.I;
import static org.sairod.engine.exact.states.CareKey.O;
import static org.sairod.engine.exact.states.CareKey.Q;
import static org.sairod.engine.exact.states.CareKey.R;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sairod.model.Chances;
import org.sairod.model.Dynamics;

/**
 * What happens in one step to the people in I, O and Q, as a sequence of thinnings. Each has the
 * odds of its exit among those not yet taken. They run downstream first, so nobody moves twice.
 */
public final class CareStages {
  private final Dynamics dynamics;
  private final List<CareStage> inOrder = new ArrayList<>();
  private final List<CareStage> positives = new ArrayList<>();

  public CareStages(Dynamics dynamics) {
    this.dynamics = dynamics;
    int n = dynamics.population();
    Dynamics.Symptomatic ill = dynamics.symptomatic();
    double unwell = ill.asksForBed() + ill.stays();
    thin(I, R, ill.recovers(), ill.dies() + unwell);
    thin(I, D, ill.dies(), unwell);
    int beds = Math.min(dynamics.beds(), n);
    if (beds > 0) {
      inOrder.add(
          new CareStage(
              MoveTable.byIllAndHospitalised(n, beds, this::admissions),
              MoveTable.by(O, beds, this::discharges)));
    }
    if (dynamics.eightCompartments()) {
      Dynamics.Quarantined held = dynamics.quarantined();
      thin(Q, R, held.recovers(), held.sickens() + held.stays());
      thin(Q, I, held.sickens(), held.stays());
      IntStream.rangeClosed(0, n)
          .forEach(found -> positives.add(CareStage.of(MoveTable.always(() -> isolations(found)))));
    }
  }

  public List<CareStage> inOrder() {
    return inOrder;
  }

  /** Where {@code found} people who tested positive go: to I with symptoms, and otherwise to Q. */
  public CareStage positives(int found) {
    return positives.get(found);
  }

  private void thin(long from, long to, double yes, double no) {
    if (yes > 0) {
      inOrder.add(
          CareStage.of(
              MoveTable.by(
                  from,
                  dynamics.population(),
                  n -> Moves.counted(Chances.binomial(n, yes, no), 0, to - from))));
    }
  }

  private Moves isolations(int found) {
    Dynamics.Asymptomatic carrier = dynamics.asymptomatic();
    return Moves.counted(
        Chances.binomial(found, carrier.sickens(), carrier.recovers() + carrier.stays()),
        found * Q,
        I - Q);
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
}
