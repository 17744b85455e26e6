package org.sairod.engine.exact.stages;

import static org.sairod.engine.exact.states.CareKey.D;
import static org.sairod.engine.exact.states.CareKey.I;
import static org.sairod.engine.exact.states.CareKey.O;
import static org.sairod.engine.exact.states.CareKey.Q;
import static org.sairod.engine.exact.states.CareKey.R;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sairod.engine.exact.states.CareKey;
import org.sairod.engine.exact.states.PaperShape;
import org.sairod.model.Chances;
import org.sairod.model.Dynamics;
import org.sairod.model.Exits;
import org.sairod.model.Parameter;
import org.sairod.model.Sairod;
import org.sairod.model.Trait;

/**
 * What happens in one step to the people in I, O and Q, as a sequence of thinnings. Each has the
 * odds of its exit among those not yet taken. They run downstream first, so nobody moves twice.
 */
public final class CareStages {
  private final Dynamics dynamics;
  private final PaperShape.Asymptomatic carrier;
  private final List<CareStage> inOrder = new ArrayList<>();
  private final List<CareStage> positives = new ArrayList<>();

  public CareStages(Dynamics dynamics) {
    this.dynamics = dynamics;
    carrier = PaperShape.asymptomatic(dynamics);
    int n = dynamics.population();
    thin(dynamics.exits(Sairod.I));
    int beds = Math.min(dynamics.beds(), n);
    if (beds > 0) {
      inOrder.add(
          new CareStage(
              MoveTable.byIllAndHospitalised(n, beds, this::admissions),
              MoveTable.by(O, beds, this::discharges)));
    }
    if (dynamics.model().uses(Sairod.Q)) {
      thin(dynamics.exits(Sairod.Q));
      IntStream.rangeClosed(0, n)
          .forEach(found -> positives.add(CareStage.of(MoveTable.always(() -> isolations(found)))));
    }
  }

  public PaperShape.Asymptomatic asymptomatic() {
    return carrier;
  }

  public List<CareStage> inOrder() {
    return inOrder;
  }

  /** Where {@code found} people who tested positive go: to I with symptoms, and otherwise to Q. */
  public CareStage positives(int found) {
    return positives.get(found);
  }

  /** Those who leave for good go first, since fewer keys are then left for the later stages. */
  private void thin(Exits declared) {
    Exits exits =
        new Exits(
            declared.from(),
            declared.ways().stream()
                .sorted(Comparator.comparing(way -> !way.flow().to().is(Trait.OVER)))
                .toList(),
            declared.stays());
    for (int index = 0; index < exits.ways().size(); index++) {
      Exits.Way way = exits.ways().get(index);
      if (!way.needsBed()) {
        thin(
            CareKey.unit(exits.from()),
            CareKey.unit(way.flow().to()),
            way.chance(),
            exits.after(index));
      }
    }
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

    return Moves.counted(
        Chances.binomial(found, carrier.sickens(), carrier.recovers() + carrier.stays()),
        found * Q,
        I - Q);
  }

  private Moves admissions(int i, int o) {
    double[] asking =
        Chances.binomial(i, dynamics.chance(Parameter.PSI), dynamics.exits(Sairod.I).stays());
    int free = Math.min(i, dynamics.beds() - o);
    double[] admitted = Arrays.copyOf(asking, free + 1);
    for (int k = free + 1; k <= i; k++) {
      admitted[free] += asking[k];
    }
    return Moves.counted(admitted, 0, O - I);
  }

  private Moves discharges(int o) {
    double recovers = dynamics.chance(Parameter.XI);
    double stays = dynamics.exits(Sairod.O).stays();
    long[] shifts = new long[(o + 1) * (o + 2) / 2];
    double[] chances = new double[shifts.length];
    double[] deaths = Chances.binomial(o, dynamics.chance(Parameter.SIGMA), recovers + stays);
    int at = 0;
    for (int dead = 0; dead <= o; dead++) {
      double[] recoveries = Chances.binomial(o - dead, recovers, stays);
      for (int recovered = 0; dead + recovered <= o; recovered++) {
        shifts[at] = dead * (D - O) + recovered * (R - O);
        chances[at++] = deaths[dead] * recoveries[recovered];
      }
    }
    return Moves.of(shifts, chances);
  }
}
