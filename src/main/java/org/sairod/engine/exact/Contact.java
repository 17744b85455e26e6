package org.sairod.engine.exact;

import org.sairod.model.Dynamics;

/** All that the chance of infection depends on, in one group. */
record Contact(int a, int pool, double meetings) {

  double chance(Dynamics dynamics) {
    return dynamics.infectionChance(a, pool, meetings);
  }

  /** The most people who can be susceptible. */
  int mostS() {
    return pool - a;
  }
}
