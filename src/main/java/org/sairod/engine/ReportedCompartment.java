package org.sairod.engine;

import java.util.List;
import org.sairod.model.Compartment;
import org.sairod.model.State;

/** The compartments as results report them, with R and Ra together. */
public enum ReportedCompartment {
  S(Compartment.S),
  A(Compartment.A),
  I(Compartment.I),
  O(Compartment.O),
  D(Compartment.D),
  Q(Compartment.Q),
  RECOVERED(Compartment.R);

  /** Those with a steady-state distribution in an {@link Outcome}. */
  public static final List<ReportedCompartment> FINAL = List.of(S, RECOVERED, D);

  private final Compartment compartment;

  ReportedCompartment(Compartment compartment) {
    this.compartment = compartment;
  }

  /** The compartment that counts this compartment. */
  public static ReportedCompartment of(Compartment compartment) {
    return compartment == Compartment.R || compartment == Compartment.RA
        ? RECOVERED
        : valueOf(compartment.name());
  }

  /** The name in JSON and CSV. */
  public String key() {
    return this == RECOVERED ? "recovered" : compartment.symbol();
  }

  Compartment compartment() {
    return compartment;
  }

  public String label() {
    return compartment.label();
  }

  public int count(State state) {
    return state.count(compartment) + (this == RECOVERED ? state.ra() : 0);
  }
}
