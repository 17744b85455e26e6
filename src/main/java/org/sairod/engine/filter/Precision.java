package org.sairod.engine.filter;

/** How a filter runs. */
public sealed interface Precision {
  /**
   * Exactly, but for what carries less than this share of a step's chance.
   *
   * @param mostWork as for {@link ExactFilter}
   */
  record Cutoff(double share, long mostWork) implements Precision {}

  /** By simulation. */
  record Particles(int count, long seed) implements Precision {}
}
