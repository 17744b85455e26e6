package org.sairod.engine.solve;

import java.util.Arrays;
import org.sairod.engine.exact.Pace;
import org.sairod.engine.simulation.SeededRuns;
import org.sairod.engine.simulation.SimulatedRun;
import org.sairod.model.Compartment;
import org.sairod.model.Counts;
import org.sairod.model.Dynamics;
import org.sairod.model.Model;
import org.sairod.model.Scenario;
import org.sairod.model.State;
import org.sairod.model.Trait;

/** How large and long a scenario's outbreaks get: the most that a few simulated runs show. */
final class Pilot {
  private static final int RUNS = 40;
  private static final int MOST_STEPS = 2000;

  private final Model model;
  private final int[] most;
  private final int[] least;
  private int infections;
  private int deaths;
  private int spreadingSteps;

  Pilot(Scenario scenario, Dynamics dynamics) {
    model = dynamics.model();
    most = new int[model.declared().size()];
    least = new int[most.length];
    Arrays.fill(least, Integer.MAX_VALUE);
    SimulatedRun run = new SeededRuns(scenario, 0).cursor();
    int jumpsFrom = Pace.longestStay(dynamics) > Pace.SLOW_STAY ? scenario.steps() : MOST_STEPS;
    for (int number = 0; number < RUNS; number++) {
      State start = run.start(number).state();
      include(start, run);
      while (run.step() < MOST_STEPS && !run.isFinal()) {
        if (run.step() < jumpsFrom) {
          run.advance();
        } else {
          run.advanceSkippingIdleSteps();
        }
        include(start, run);
      }
    }
  }

  int infections() {
    return infections;
  }

  /** After the start. */
  int deaths() {
    return deaths;
  }

  /** The last step at which somebody is infected and undiagnosed. */
  int spreadingSteps() {
    return spreadingSteps;
  }

  int most(Trait trait) {
    return model.thatAre(trait).stream().mapToInt(each -> most[each.index()]).sum();
  }

  /** From the compartment's lowest count to its highest. */
  int range(Compartment compartment) {
    return most[compartment.index()] - least[compartment.index()];
  }

  private void include(State start, SimulatedRun run) {
    Counts now = run.counts();
    for (Compartment each : model.compartments()) {
      most[each.index()] = Math.max(most[each.index()], now.count(each));
      least[each.index()] = Math.min(least[each.index()], now.count(each));
    }
    infections = Math.max(infections, start.count(Trait.SPARED) - now.count(Trait.SPARED));
    deaths = Math.max(deaths, now.count(Trait.DEAD) - start.count(Trait.DEAD));
    if (now.count(Trait.INFECTED) > now.knownCases()) {
      spreadingSteps = Math.max(spreadingSteps, run.step());
    }
  }
}
