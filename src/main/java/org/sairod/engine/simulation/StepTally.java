package org.sairod.engine.simulation;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.sairod.engine.Group;
import org.sairod.engine.Outcome;
import org.sairod.engine.Quantity;
import org.sairod.model.Risk;
import org.sairod.model.Rule;
import org.sairod.model.Scenario;

/** What the runs show at one step, added up over cohorts. Percentiles are the first cohort's. */
final class StepTally {

  /** What one cohort shows of one group. */
  private record Counts(Moments moments, int p5, int p95) {}

  /** What one cohort shows, apart from the commands. */
  static final class Sighting {
    private final Map<Group, Counts> people = new EnumMap<>(Group.class);
    private final int runs;
    private final int atRisk;
    private final int bedsFull;

    Sighting(Scenario scenario, Cohort cohort) {
      Map<Group, Histogram> histograms = cohort.histograms();
      histograms.forEach(
          (group, seen) ->
              people.put(
                  group, new Counts(seen.moments(), seen.percentile(0.05), seen.percentile(0.95))));
      Histogram harm =
          scenario.risk().of() == Risk.Harm.DEATHS
              ? Objects.requireNonNull(histograms.get(Group.D))
              : cohort.infections();
      runs = harm.runs();
      atRisk = harm.runsWithAtLeast(scenario.membersAtRisk());
      bedsFull = Objects.requireNonNull(histograms.get(Group.O)).runsWithAtLeast(scenario.beds());
    }
  }

  private final Map<Group, Counts> people = new EnumMap<>(Group.class);
  private final Moments meetings = new Moments();
  private final Moments tests = new Moments();
  private final Moments infections = new Moments();
  private long runs;
  private long atRisk;
  private long bedsFull;

  void add(Sighting seen, Moments meetingsSeen, Moments testsSeen, Moments infectionsSeen) {
    infections.add(infectionsSeen);
    seen.people.forEach(
        (group, counts) ->
            people
                .computeIfAbsent(
                    group, unused -> new Counts(new Moments(), counts.p5(), counts.p95()))
                .moments()
                .add(counts.moments()));
    runs += seen.runs;
    atRisk += seen.atRisk;
    bedsFull += seen.bedsFull;
    meetings.add(meetingsSeen);
    tests.add(testsSeen);
  }

  Outcome.Step result(Scenario scenario, int step) {
    Map<Group, Outcome.Spread> spreads = new EnumMap<>(Group.class);
    people.forEach(
        (group, counts) ->
            spreads.put(
                group,
                new Outcome.Spread(
                    counts.moments().mean(0, most(scenario, group)), counts.p5(), counts.p95())));
    return new Outcome.Step(
        Intervals.proportion(atRisk, runs),
        Intervals.proportion(bedsFull, runs),
        command(scenario, scenario.meetings(), meetings, step),
        command(scenario, scenario.tests(), tests, step),
        infections.mean(0, scenario.population()),
        spreads);
  }

  private static int most(Scenario scenario, Group group) {
    return switch (group) {
      case O -> Math.min(scenario.beds(), scenario.population());
      case Q -> scenario.needsEightCompartments() ? scenario.population() : 0;
      default -> scenario.population();
    };
  }

  private static Quantity command(Scenario scenario, Rule rule, Moments seen, int step) {
    return rule.readsState(step)
        ? seen.mean(rule.min(), rule.max())
        : Quantity.certain(rule.valueAt(step, scenario.population(), 0, 0, 0, 0, 0));
  }
}
