package org.sairod.analysis.policy;

/** Where the runs are at one step: chances by state, which must be left as they are. */
final class Runs {
  private final double[] all;
  private final double[] open;

  /** The chance of the runs that were closed because the event happened. */
  private final double hit;

  Runs(double[] all, double[] open, double hit) {
    this.all = all;
    this.open = open;
    this.hit = hit;
  }

  /** Every run, since restrictions cost the same whatever has happened. */
  double[] all() {
    return all;
  }

  /** The runs that the {@link Hazard} has not closed. */
  double[] open() {
    return open;
  }

  /** The risk in all, given the risk from each open state. */
  double risk(double[] byState) {
    return hit + Problem.dot(open, byState);
  }

  /** Without the closed runs, in half the memory. */
  Runs onlyOpen() {
    return new Runs(open, open, hit);
  }
}
