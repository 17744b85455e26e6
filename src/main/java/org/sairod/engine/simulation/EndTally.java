package org.sairod.engine.simulation;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sairod.engine.Outcome;
import org.sairod.engine.Parallel;
import org.sairod.engine.Quantity;
import org.sairod.engine.ReportedCompartment;
import org.sairod.model.Limits;
import org.sairod.model.Risk;
import org.sairod.model.Scenario;

/** How the runs end, added up over batches. */
final class EndTally {
  private final Scenario scenario;
  private final Map<ReportedCompartment, FinalTally> people =
      new EnumMap<>(ReportedCompartment.class);
  private final Moments infections = new Moments();
  private final Moments refusals = new Moments();

  /** How many runs have a size in each bin, by its first size. */
  private final Map<Integer, Long> bySize = new HashMap<>();

  private long atRisk;
  private long runs;

  EndTally(Scenario scenario) {
    this.scenario = scenario;
  }

  void add(RunBatch ended) {
    Map<ReportedCompartment, Histogram> histograms = ended.histograms();
    for (ReportedCompartment compartment : ReportedCompartment.FINAL) {
      Histogram seen = Objects.requireNonNull(histograms.get(compartment));
      people
          .computeIfAbsent(compartment, unused -> new FinalTally(scenario.population(), seen))
          .add(seen);
    }
    List<Histogram> outbreaks = Parallel.map(2, k -> k == 0 ? ended.infections() : ended.sizes());
    Histogram infected = outbreaks.get(0);
    Histogram harm =
        scenario.risk().of() == Risk.Harm.DEATHS
            ? Objects.requireNonNull(histograms.get(ReportedCompartment.D))
            : infected;
    atRisk += harm.runsWithAtLeast(scenario.membersAtRisk());
    runs += harm.runs();
    infections.add(infected.moments());
    refusals.add(ended.refusals());
    Histogram sizes = outbreaks.get(1);
    for (Outcome.SizeBin bin :
        Outcome.SizeBin.covering(scenario.population(), (from, to) -> Quantity.certain(0))) {
      int inBin = sizes.runsWithAtMost(bin.to()) - sizes.runsWithAtMost(bin.from() - 1);
      bySize.merge(bin.from(), (long) inBin, Long::sum);
    }
  }

  Outcome.SteadyState result() {
    int population = scenario.population();
    Map<ReportedCompartment, Outcome.FinalCount> counts = new EnumMap<>(ReportedCompartment.class);
    people.forEach((compartment, tally) -> counts.put(compartment, tally.result(runs)));
    return new Outcome.SteadyState(
        Intervals.proportion(atRisk, runs),
        infections.mean(0, population),
        refusals.isEndless()
            ? Quantity.certain(Double.POSITIVE_INFINITY)
            : refusals.mean(0, new Limits(scenario).mostRefusals()),
        Outcome.SizeBin.covering(
            population, (from, to) -> Intervals.proportion(bySize.getOrDefault(from, 0L), runs)),
        counts);
  }
}
