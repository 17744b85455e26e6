package org.sairod.engine.exact.forward;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sairod.engine.exact.stages.Contact;
import org.sairod.model.Chances;
import org.sairod.model.Dynamics;

/** The laws of infections, kept from step to step. Serves one thread. */
final class InfectionLaws {
  /** About 4 MB, which holds all that a small group needs. */
  private static final int MOST_CHANCES = 500_000;

  /** How many are infected under one contact, for each number of susceptible people. */
  final class Infections {
    private final double chance;
    private final double[] @Nullable [] byS;

    private Infections(Contact contact) {
      chance = contact.chance(dynamics);
      byS = new double[contact.mostS() + 1][];
      stored += byS.length;
    }

    /** The chances that 0, 1, … of {@code s} people are infected. */
    double[] among(int s) {
      double[] row = byS[s];
      if (row == null) {
        row = chance == 0 ? new double[] {1} : Chances.binomial(s, chance, 1 - chance);
        byS[s] = row;
        stored += row.length;
      }
      return row;
    }
  }

  private final Dynamics dynamics;
  private final Map<Contact, Infections> infections = new HashMap<>();
  private long stored;

  InfectionLaws(Dynamics dynamics) {
    this.dynamics = dynamics;
  }

  Infections infections(int a, int pool, double meetings) {
    if (stored > MOST_CHANCES) {
      infections.clear();
      stored = 0;
    }
    return infections.computeIfAbsent(new Contact(a, pool, meetings), Infections::new);
  }
}
