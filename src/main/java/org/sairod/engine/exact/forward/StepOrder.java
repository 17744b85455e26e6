package org.sairod.engine.exact.forward;

import org.sairod.engine.Monitor;
import org.sairod.engine.exact.states.Distribution;
import org.sairod.model.Policy;

/** What one call of {@link ForwardStep#apply} is asked to do. */
record StepOrder(Distribution from, Policy policy, int step, double cutoff, Monitor monitor) {}
