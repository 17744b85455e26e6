package org.sairod.engine.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sairod.engine.Outcome;
import org.sairod.engine.Parallel;
import org.sairod.engine.Quantity;
import org.sairod.model.Compartment;
import org.sairod.model.Limits;
import org.sairod.model.Model;
import org.sairod.model.Scenario;

/** How the runs end, added up over batches. */
final class EndTally {
  private final Scenario scenario;
  private final Map<Compartment, FinalTally> people = new HashMap<>();
  private final Moments infections = new Moments();
  private final Moments refusals = new Moments();

  /** How many runs have a size in each bin, by its number. */
  private final Map<Integer, Long> bySize = new HashMap<>();

  private long atRisk;
  private long runs;

  EndTally(Scenario scenario) {
    this.scenario = scenario;
  }

  void add(RunBatch ended) {
    Model model = scenario.model();
    Sighting seen = new Sighting(scenario, model, ended);
    for (Compartment each : model.reportedAtTheEnd()) {
      people
          .computeIfAbsent(each, unused -> new FinalTally(scenario.population(), seen.of(each)))
          .add(seen.of(each));
    }
    atRisk += seen.harm().runsWithAtLeast(scenario.membersAtRisk());
    runs += ended.size();
    List<Histogram> outbreaks = Parallel.map(2, k -> k == 0 ? ended.infections() : ended.sizes());
    infections.add(outbreaks.get(0).moments());
    refusals.add(ended.refusals());
    outbreaks.get(1).forEach((size, times) -> bySize.merge(binOf(size), (long) times, Long::sum));
  }

  private int binOf(int size) {
    return -Math.floorDiv(-size, Outcome.SizeBin.width(scenario.population()));
  }

  Outcome.SteadyState result() {
    int population = scenario.population();
    Map<Compartment, Outcome.FinalCount> counts = new HashMap<>();
    people.forEach((compartment, tally) -> counts.put(compartment, tally.result(runs)));
    return new Outcome.SteadyState(
        Intervals.proportion(atRisk, runs),
        infections.mean(0, population),
        refusals.isEndless()
            ? Quantity.certain(Double.POSITIVE_INFINITY)
            : refusals.mean(0, new Limits(scenario).mostRefusals()),
        Outcome.SizeBin.covering(
            population,
            (from, to) -> Intervals.proportion(bySize.getOrDefault(binOf(to), 0L), runs)),
        counts);
  }
}
