package org.sairod.model;

/** The rules for both commands. */
public record Policy(Rule meetings, Rule tests) {

  /** The first step from which neither rule depends on the step. */
  public int stationaryFrom() {
    return Math.max(meetings.stationaryFrom(), tests.stationaryFrom());
  }

  public boolean readsAsymptomatic() {
    return meetings.readsAsymptomatic() || tests.readsAsymptomatic();
  }
}
