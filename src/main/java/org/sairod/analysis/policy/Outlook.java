package org.sairod.analysis.policy;

import java.util.List;

/** What each action leads to from each state: the cost of the later steps, and the risk. */
record Outlook(List<double[]> costs, List<double[]> risks) {}
