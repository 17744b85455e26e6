package org.sairod.analysis.policy.problem;

/** An action for each step and observation, with its cost and risk. It is never changed. */
public final class ActionTable implements Tradeoff {
  private final int[][] actions;
  private final double cost;
  private final double risk;

  /** Takes over {@code actions}, which is indexed by step and then by observation. */
  public ActionTable(int[][] actions, double cost, double risk) {
    this.actions = actions;
    this.cost = cost;
    this.risk = risk;
  }

  /** The actions by observation, which the caller must leave as they are. */
  public int[] at(int step) {
    return actions[step];
  }

  @Override
  public double cost() {
    return cost;
  }

  @Override
  public double risk() {
    return risk;
  }
}
