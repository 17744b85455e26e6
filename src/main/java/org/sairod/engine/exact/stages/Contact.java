package org.sairod.engine.exact.stages;

import org.sairod.model.Dynamics;

/** All that the chance of infection depends on, in one group. */
public record Contact(int a, int pool, double meetings) {

  public double chance(Dynamics dynamics) {
    return dynamics.infectionChance(a, pool, meetings);
  }

  /** The most people who can be susceptible. */
  public int mostS() {
    return pool - a;
  }
}
