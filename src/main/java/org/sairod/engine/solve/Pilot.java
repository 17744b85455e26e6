package org.sairod.engine.solve;

import org.sairod.engine.exact.Pace;
import org.sairod.engine.simulation.SeededRuns;
import org.sairod.model.Scenario;
import org.sairod.model.State;

/**
 * How large and long a scenario's outbreaks get: the most that a few simulated runs show, of new
 * infections, of A, O, new deaths and Q, and of steps in which somebody is asymptomatic.
 */
record Pilot(int infections, int a, int o, int d, int q, int spreadingSteps) {
  private static final int RUNS = 40;
  private static final int MOST_STEPS = 2000;

  static Pilot of(Scenario scenario) {
    SeededRuns runs = new SeededRuns(scenario, 0);
    int jumpsFrom =
        Pace.longestStay(scenario.dynamics()) > Pace.SLOW_STAY ? scenario.steps() : MOST_STEPS;
    Pilot most = new Pilot(0, 0, 0, 0, 0, 0);
    for (int run = 0; run < RUNS; run++) {
      State start = runs.start(run);
      State state = start;
      most = most.including(start, state, 0);
      for (int step = 0; step < MOST_STEPS && !runs.isFinal(state, step); step++) {
        state =
            step < jumpsFrom
                ? runs.next(run, step, state)
                : runs.nextSkippingIdleSteps(run, step, state);
        most = most.including(start, state, step + 1);
      }
    }
    return most;
  }

  private Pilot including(State start, State state, int step) {
    return new Pilot(
        Math.max(infections, start.s() - state.s()),
        Math.max(a, state.a()),
        Math.max(o, state.o()),
        Math.max(d, state.d() - start.d()),
        Math.max(q, state.q()),
        state.a() > 0 ? Math.max(spreadingSteps, step) : spreadingSteps);
  }
}
