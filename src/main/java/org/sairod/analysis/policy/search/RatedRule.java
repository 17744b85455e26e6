package org.sairod.analysis.policy.search;

import org.sairod.analysis.policy.problem.SimpleRule;
import org.sairod.analysis.policy.problem.Tradeoff;

/** A simple rule with its cost, and its risk if it is lifted at the horizon. */
public record RatedRule(SimpleRule rule, double cost, double risk) implements Tradeoff {}
