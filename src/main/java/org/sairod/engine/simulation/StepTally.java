package org.sairod.engine.simulation;

import java.util.HashMap;
import java.util.Map;
import org.sairod.engine.Outcome;
import org.sairod.model.Compartment;
import org.sairod.model.Dynamics;
import org.sairod.model.Model;
import org.sairod.model.Scenario;
import org.sairod.model.Trait;

/** What the runs show at one step, added up over batches. Percentiles are the first batch's. */
final class StepTally {
  private record Count(Moments moments, int p5, int p95) {}

  private final Scenario scenario;
  private final Model model;
  private final Map<Compartment, Count> people = new HashMap<>();
  private final CommandTally commands;
  private final Moments infections = new Moments();
  private long runs;
  private long atRisk;
  private long bedsFull;

  StepTally(Scenario scenario, Dynamics dynamics) {
    this.scenario = scenario;
    model = dynamics.model();
    commands = new CommandTally(dynamics);
  }

  void add(Sighting seen, CommandTally ordered, Moments infected) {
    for (Compartment each : model.reported()) {
      if (model.uses(each)) {
        Histogram counts = seen.of(each);
        people
            .computeIfAbsent(
                each,
                unused ->
                    new Count(new Moments(), counts.percentile(0.05), counts.percentile(0.95)))
            .moments()
            .add(counts.moments());
      }
    }
    runs += seen.harm().runs();
    atRisk += seen.harm().runsWithAtLeast(scenario.membersAtRisk());
    bedsFull += seen.of(Trait.IN_BED).runsWithAtLeast(scenario.beds());
    commands.add(ordered);
    infections.add(infected);
  }

  Outcome.Step result(int step) {
    int population = scenario.population();
    Map<Compartment, Outcome.Spread> spreads = new HashMap<>();
    people.forEach(
        (each, count) ->
            spreads.put(
                each,
                new Outcome.Spread(
                    count.moments.mean(
                        0,
                        each.is(Trait.IN_BED) ? Math.min(scenario.beds(), population) : population),
                    count.p5,
                    count.p95)));
    return new Outcome.Step(
        Intervals.proportion(atRisk, runs),
        Intervals.proportion(bedsFull, runs),
        commands.result(scenario, step),
        infections.mean(0, population),
        spreads);
  }
}
