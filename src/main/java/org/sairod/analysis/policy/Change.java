package org.sairod.analysis.policy;

/** Another action for one step and observation, and what that alone adds to cost and to risk. */
record Change(int step, int observation, int action, double cost, double risk)
    implements Tradeoff {}
