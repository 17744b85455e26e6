package org.sairod.analysis.policy.problem;

/** Where the runs are at one step: chances by state, which must be left as they are. */
public final class StateChances {
  private final double[] all;
  private final double[] open;

  /** The chance of the runs that were closed because the event happened. */
  private final double hit;

  StateChances(double[] all, double[] open, double hit) {
    this.all = all;
    this.open = open;
    this.hit = hit;
  }

  /** Every run, since restrictions cost the same whatever has happened. */
  public double[] all() {
    return all;
  }

  /** The runs that the {@link CappedEvent} has not closed. */
  public double[] open() {
    return open;
  }

  /** The risk in all, given the risk from each open state. */
  public double risk(double[] byState) {
    return hit + Problem.dot(open, byState);
  }

  /** Without the closed runs, in half the memory. */
  public StateChances onlyOpen() {
    return new StateChances(open, open, hit);
  }
}
