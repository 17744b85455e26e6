package org.sairod.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sairod.engine.Accuracy;
import org.sairod.engine.Monitor;
import org.sairod.engine.Outcome;
import org.sairod.engine.Sharpening;
import org.sairod.model.Dynamics;
import org.sairod.model.Policy;
import org.sairod.model.Scenario;

/**
 * Estimates a scenario's outcome from seeded runs, in memory that does not grow with their number.
 */
public final class Simulator {
  private static final int BATCH = 1 << 17;

  private final Scenario scenario;
  private final Dynamics dynamics;
  private final List<StepTally> steps = new ArrayList<>();
  private final EndTally end;

  private Simulator(Scenario scenario, Dynamics dynamics) {
    this.scenario = scenario;
    this.dynamics = dynamics;
    end = new EndTally(scenario);
    for (int step = 0; step <= scenario.steps(); step++) {
      steps.add(new StepTally(scenario, dynamics));
    }
  }

  /** The outcome of the runs that {@code plan} asks for, which becomes its accuracy. */
  public static Outcome solve(Scenario scenario, Accuracy.Simulated plan, Monitor monitor) {
    SeededRuns runs = new SeededRuns(scenario, plan.seed());
    Simulator simulator = new Simulator(scenario, runs.dynamics());
    for (int first = 0; first < plan.runs(); first += BATCH) {
      int size = Math.min(BATCH, plan.runs() - first);
      Monitor part =
          monitor.part((double) first / plan.runs(), (double) (first + size) / plan.runs());
      RunBatch batch = new RunBatch(runs, first, size, monitor);
      simulator.tallyCurves(batch, part.part(0, 0.8));
      batch.finish(part.part(0.8, 1));
      simulator.end.add(batch);
    }
    monitor.progress(1);
    List<Outcome.Step> curves =
        IntStream.range(0, simulator.steps.size())
            .mapToObj(step -> simulator.steps.get(step).result(step))
            .toList();
    return Sharpening.of(scenario, new Outcome(plan, curves, simulator.end.result()));
  }

  private void tallyCurves(RunBatch batch, Monitor monitor) {
    Policy policy = scenario.policy();
    Sighting seen = new Sighting(scenario, dynamics.model(), batch);
    CommandTally commands = batch.commands(0, seen);
    Moments noInfections = new Moments();
    noInfections.add(0, batch.size());
    steps.get(0).add(seen, commands, noInfections);
    double over = batch.shareOver();
    for (int step = 1; step <= scenario.steps(); step++) {
      monitor.checkCancelled();
      boolean moving = over < 1;
      // A trigger's timer runs on when the counts no longer do.
      Moments infections = moving || policy.hasTrigger() ? batch.advance() : noInfections;
      if (moving) {
        seen = new Sighting(scenario, dynamics.model(), batch);
        over = batch.shareOver();
        monitor.progress(Math.max(over, (double) step / scenario.steps()));
      }
      if (moving || policy.hasMemory() || step <= dynamics.stationaryFrom(policy)) {
        commands = batch.commands(step, seen);
      }
      steps.get(step).add(seen, commands, infections);
    }
  }
}
