package org.sairod.model;

/** What is true of everybody in a compartment. */
public enum Trait {
  /** Meets other people. */
  MIXES,
  /** Has no diagnosis, so may be picked for a test. */
  TESTED,
  /** Passes the infection on at a meeting. */
  INFECTIOUS,
  /** Has the infection now. */
  INFECTED,
  /** Has had the infection. */
  OVER,
  /** Is in a count that a rule may read. */
  OBSERVED
}
