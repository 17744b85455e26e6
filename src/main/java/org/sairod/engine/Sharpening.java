package org.sairod.engine;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sairod.model.Limits;
import org.sairod.model.Risk;
import org.sairod.model.Scenario;

/** Sharpens an engine's outcome with what the scenario's {@link Limits} rule out. */
public final class Sharpening {
  /** What holds at one step. */
  private record Known(OptionalDouble risk, int infections, List<ReportedCompartment> empty) {}

  private final Scenario scenario;
  private final Limits limits;
  private final boolean bedsCanFill;
  private final List<Known> byStep;

  private Sharpening(Scenario scenario) {
    this.scenario = scenario;
    limits = new Limits(scenario);
    bedsCanFill = limits.bedsCanFill();
    byStep = IntStream.rangeClosed(0, Limits.LONGEST_WAY).mapToObj(this::knownAt).toList();
  }

  public static Outcome of(Scenario scenario, Outcome found) {
    Sharpening sharpening = new Sharpening(scenario);
    List<Outcome.Step> steps = found.steps();
    return new Outcome(
        found.accuracy(),
        IntStream.range(0, steps.size())
            .mapToObj(step -> sharpening.of(steps.get(step), step))
            .toList(),
        sharpening.of(found.steady()));
  }

  private Known knownAt(int step) {
    return new Known(
        limits.settledRisk(step),
        limits.most(Risk.Harm.INFECTIONS, step),
        Arrays.stream(ReportedCompartment.values())
            .filter(compartment -> limits.most(compartment.compartment(), step) == 0)
            .toList());
  }

  private Outcome.Step of(Outcome.Step found, int step) {
    Known known = byStep.get(Math.min(step, Limits.LONGEST_WAY));
    Map<ReportedCompartment, Outcome.Spread> people = new EnumMap<>(found.people());
    known.empty.forEach(
        compartment -> people.put(compartment, new Outcome.Spread(Quantity.certain(0), 0, 0)));
    boolean fill =
        bedsCanFill && (scenario.beds() == 0 || !known.empty.contains(ReportedCompartment.O));
    return new Outcome.Step(
        settled(known.risk, found.risk()),
        found.bedsFull().limitedTo(scenario.beds() == 0 ? 1 : 0, fill ? 1 : 0),
        found.meetings(),
        found.tests(),
        found.infections().limitedTo(0, known.infections),
        people);
  }

  private Outcome.SteadyState of(Outcome.SteadyState found) {
    Known known = byStep.get(Limits.LONGEST_WAY);
    Map<ReportedCompartment, Outcome.FinalCount> people = new EnumMap<>(found.people());
    Outcome.FinalCount dead = found.of(ReportedCompartment.D);
    Quantity deaths =
        dead.mean()
            .limitedTo(
                limits.fewest(Risk.Harm.DEATHS), limits.most(Risk.Harm.DEATHS, Limits.LONGEST_WAY));
    people.put(ReportedCompartment.D, new Outcome.FinalCount(deaths, dead.cdf()));
    return new Outcome.SteadyState(
        settled(known.risk, found.risk()),
        found.infections().limitedTo(0, known.infections),
        found.turnedAway(),
        found.sizes(),
        people);
  }

  private static Quantity settled(OptionalDouble known, Quantity found) {
    return known.isPresent() ? Quantity.certain(known.getAsDouble()) : found;
  }
}
