package org.sairod.analysis.chain;

import static org.sairod.model.Compartment.A;
import static org.sairod.model.Compartment.D;
import static org.sairod.model.Compartment.I;
import static org.sairod.model.Compartment.O;
import static org.sairod.model.Compartment.Q;
import static org.sairod.model.Compartment.R;
import static org.sairod.model.Compartment.RA;
import static org.sairod.model.Compartment.S;

import java.util.List;
import org.sairod.model.Compartment;
import org.sairod.model.Scenario;

/** The columns of a table of states. */
public final class StateColumns {
  private StateColumns() {}

  /** The compartments that the scenario uses, in the paper's order. */
  public static List<Compartment> of(Scenario scenario) {
    return scenario.needsEightCompartments()
        ? List.of(S, A, I, R, O, D, Q, RA)
        : List.of(S, A, I, R, O, D);
  }
}
