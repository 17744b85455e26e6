package org.sairod.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sairod.engine.Accuracy;
import org.sairod.engine.Monitor;
import org.sairod.engine.Outcome;
import org.sairod.engine.Sharpening;
import org.sairod.model.Rule;
import org.sairod.model.Scenario;

/**
 * Estimates a scenario's outcome from seeded runs, in memory that does not grow with their number.
 */
public final class Simulator {
  private static final int BATCH = 1 << 17;

  private final Scenario scenario;
  private final List<StepTally> steps = new ArrayList<>();
  private final EndTally end;

  private Simulator(Scenario scenario) {
    this.scenario = scenario;
    end = new EndTally(scenario);
    for (int step = 0; step <= scenario.steps(); step++) {
      steps.add(new StepTally());
    }
  }

  /** The outcome of the runs that {@code plan} asks for, which becomes its accuracy. */
  public static Outcome solve(Scenario scenario, Accuracy.Simulated plan, Monitor monitor) {
    Simulator simulator = new Simulator(scenario);
    SeededRuns runs = new SeededRuns(scenario, plan.seed());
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
    return simulator.outcome(plan);
  }

  private void tallyCurves(RunBatch batch, Monitor monitor) {
    StepTally.Sighting seen = new StepTally.Sighting(scenario, batch);
    Moments meetings = commands(batch, scenario.meetings(), 0);
    Moments tests = commands(batch, scenario.tests(), 0);
    Moments noInfections = new Moments();
    noInfections.add(0, batch.size());
    steps.get(0).add(seen, meetings, tests, noInfections);
    double over = batch.shareOver();
    for (int step = 1; step <= scenario.steps(); step++) {
      monitor.checkCancelled();
      boolean moving = over < 1;
      Moments infections = moving ? batch.advance() : noInfections;
      if (moving) {
        seen = new StepTally.Sighting(scenario, batch);
        over = batch.shareOver();
        monitor.progress(Math.max(over, (double) step / scenario.steps()));
      }
      if (moving || step <= scenario.policy().stationaryFrom()) {
        meetings = commands(batch, scenario.meetings(), step);
        tests = commands(batch, scenario.tests(), step);
      }
      steps.get(step).add(seen, meetings, tests, infections);
    }
  }

  private static Moments commands(RunBatch batch, Rule rule, int step) {
    return rule.readsState(step) ? batch.commands(rule, step) : new Moments();
  }

  private Outcome outcome(Accuracy.Simulated plan) {
    List<Outcome.Step> curves =
        IntStream.range(0, steps.size())
            .mapToObj(step -> steps.get(step).result(scenario, step))
            .toList();
    return Sharpening.of(scenario, new Outcome(plan, curves, end.result()));
  }
}
