package org.sairod.engine.exact;

import java.util.stream.DoubleStream;
import org.sairod.model.Dynamics;

/** How quickly an outbreak plays out. */
public final class Pace {
  private Pace() {}

  /** The longest mean stay, in steps, in a compartment that has a way out. At least 1. */
  public static double longestStay(Dynamics dynamics) {
    double slowest =
        DoubleStream.of(
                1 - dynamics.asymptomatic().stays(),
                1 - dynamics.symptomatic().stays(),
                dynamics.beds() > 0 && dynamics.symptomatic().asksForBed() > 0
                    ? 1 - dynamics.hospitalised().stays()
                    : 0,
                dynamics.eightCompartments() ? 1 - dynamics.quarantined().stays() : 0)
            .filter(exit -> exit > 0)
            .min()
            .orElse(1);
    return 1 / slowest;
  }
}
