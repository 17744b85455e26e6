package org.sairod.engine.simulation;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.sairod.engine.Outcome;
import org.sairod.engine.Quantity;
import org.sairod.engine.ReportedCompartment;
import org.sairod.model.Risk;
import org.sairod.model.Rule;
import org.sairod.model.Scenario;

/** What the runs show at one step, added up over batches. Percentiles are the first batch's. */
final class StepTally {

  /** What one batch shows of one compartment. */
  private record Counts(Moments moments, int p5, int p95) {}

  /** What one batch shows, apart from the commands. */
  static final class Sighting {
    private final Map<ReportedCompartment, Counts> people =
        new EnumMap<>(ReportedCompartment.class);
    private final int runs;
    private final int atRisk;
    private final int bedsFull;

    Sighting(Scenario scenario, RunBatch batch) {
      Map<ReportedCompartment, Histogram> histograms = batch.histograms();
      histograms.forEach(
          (compartment, seen) ->
              people.put(
                  compartment,
                  new Counts(seen.moments(), seen.percentile(0.05), seen.percentile(0.95))));
      Histogram harm =
          scenario.risk().of() == Risk.Harm.DEATHS
              ? Objects.requireNonNull(histograms.get(ReportedCompartment.D))
              : batch.infections();
      runs = harm.runs();
      atRisk = harm.runsWithAtLeast(scenario.membersAtRisk());
      bedsFull =
          Objects.requireNonNull(histograms.get(ReportedCompartment.O))
              .runsWithAtLeast(scenario.beds());
    }
  }

  private final Map<ReportedCompartment, Counts> people = new EnumMap<>(ReportedCompartment.class);
  private final Moments meetings = new Moments();
  private final Moments tests = new Moments();
  private final Moments infections = new Moments();
  private long runs;
  private long atRisk;
  private long bedsFull;

  void add(Sighting seen, Moments meetingsSeen, Moments testsSeen, Moments infectionsSeen) {
    infections.add(infectionsSeen);
    seen.people.forEach(
        (compartment, counts) ->
            people
                .computeIfAbsent(
                    compartment, unused -> new Counts(new Moments(), counts.p5(), counts.p95()))
                .moments()
                .add(counts.moments()));
    runs += seen.runs;
    atRisk += seen.atRisk;
    bedsFull += seen.bedsFull;
    meetings.add(meetingsSeen);
    tests.add(testsSeen);
  }

  Outcome.Step result(Scenario scenario, int step) {
    Map<ReportedCompartment, Outcome.Spread> spreads = new EnumMap<>(ReportedCompartment.class);
    people.forEach(
        (compartment, counts) ->
            spreads.put(
                compartment,
                new Outcome.Spread(
                    counts.moments().mean(0, most(scenario, compartment)),
                    counts.p5(),
                    counts.p95())));
    return new Outcome.Step(
        Intervals.proportion(atRisk, runs),
        Intervals.proportion(bedsFull, runs),
        command(scenario, scenario.meetings(), meetings, step),
        command(scenario, scenario.tests(), tests, step),
        infections.mean(0, scenario.population()),
        spreads);
  }

  private static int most(Scenario scenario, ReportedCompartment compartment) {
    return switch (compartment) {
      case O -> Math.min(scenario.beds(), scenario.population());
      default -> scenario.model().uses(compartment.compartment()) ? scenario.population() : 0;
    };
  }

  private static Quantity command(Scenario scenario, Rule rule, Moments seen, int step) {
    return rule.readsState(step)
        ? seen.mean(rule.min(), rule.max())
        : Quantity.certain(rule.valueAt(step, scenario.population(), 0, 0, 0, 0, 0));
  }
}
