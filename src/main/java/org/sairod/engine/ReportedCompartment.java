package org.sairod.engine;

import java.util.List;
import org.sairod.model.Compartment;
import org.sairod.model.Sairod;
import org.sairod.model.State;
import org.sairod.model.Trait;

/** The compartments as results report them, with R and Ra together. */
public enum ReportedCompartment {
  S(Sairod.S),
  A(Sairod.A),
  I(Sairod.I),
  O(Sairod.O),
  D(Sairod.D),
  Q(Sairod.Q),
  RECOVERED(Sairod.R);

  /** Those with a steady-state distribution in an {@link Outcome}. */
  public static final List<ReportedCompartment> FINAL = List.of(S, RECOVERED, D);

  @SuppressWarnings("ImmutableEnumChecker") // All its fields are final and immutable.
  private final Compartment compartment;

  ReportedCompartment(Compartment compartment) {
    this.compartment = compartment;
  }

  /** The one under which this compartment is reported. */
  public static ReportedCompartment of(Compartment compartment) {
    return compartment == Sairod.R || compartment == Sairod.RA
        ? RECOVERED
        : valueOf(compartment.symbol());
  }

  /** Those who have the infection now. */
  public static List<ReportedCompartment> infected() {
    return Sairod.MODEL.thatAre(Trait.INFECTED).stream().map(ReportedCompartment::of).toList();
  }

  /** The name in JSON and CSV. */
  public String key() {
    return this == RECOVERED ? "recovered" : compartment.symbol();
  }

  public Compartment compartment() {
    return compartment;
  }

  public String label() {
    return compartment.label();
  }

  public int count(State state) {
    return state.count(compartment) + (this == RECOVERED ? state.ra() : 0);
  }
}
