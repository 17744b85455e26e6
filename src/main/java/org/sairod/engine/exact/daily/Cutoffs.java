package org.sairod.engine.exact.daily;

/** How much mass a piece of work must carry to be done, as a multiple of the step's cut-off. */
final class Cutoffs {
  /** One term of a sum of vectors. */
  static final double VECTOR = 8;

  /** A vector of newly infected, which sets off many terms. */
  static final double INFECTION = 40;

  /** One state going into the step. */
  static final double STATE = 0.3;

  /** One chance at either end of a vector. */
  static final double TRIM = 0.1;

  /** The rarest number of infections that is followed, among the most who are susceptible. */
  static final double TAIL = 40;

  private Cutoffs() {}
}
