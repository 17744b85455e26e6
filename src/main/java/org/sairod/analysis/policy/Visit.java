package org.sairod.analysis.policy;

import org.sairod.model.TableRule;

/** A situation that a policy can meet, the chance that it does, and what it then orders. */
public record Visit(TableRule.Situation situation, double chance, int meetings, int tests) {}
