package org.sairod.model;

/** Starts, written as the paper's counts. */
public final class PaperCounts {
  private PaperCounts() {}

  public static Start start(int a, int i, int r, int o, int d, int q, int ra, double probability) {
    return new Start(new State(0, a, i, r, o, d, q, ra), probability);
  }
}
