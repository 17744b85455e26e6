package org.sairod.engine.exact.forward;

/**
 * How much mass each piece of work must carry to be done, as a multiple of the step's cut-off,
 * which is the price of one move of a vector. The multiples follow the work that dropping the piece
 * saves.
 */
final class Cutoffs {
  /** A care key in a tile, which sets off many moves. */
  static final double KEY = 16;

  /** One state going into the step. */
  static final double STATE = 0.5;

  /** A lane, for each row that it runs through. */
  static final double LANE = 0.1;

  /** One chance at either end of a vector. */
  static final double TRIM = 0.1;

  private Cutoffs() {}
}
