package org.sairod.analysis.policy;

/** A simple rule with its cost, and its risk if it is lifted at the horizon. */
record Rated(SimpleRule rule, double cost, double risk) implements Tradeoff {}
