package org.sairod.analysis.policy.search;

import org.sairod.analysis.policy.problem.Tradeoff;

/** Another action for one step and observation, and what that alone adds to cost and to risk. */
record TableChange(int step, int observation, int action, double cost, double risk)
    implements Tradeoff {}
