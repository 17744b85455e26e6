package org.sairod.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sairod.model.Compartment;
import org.sairod.model.Limits;
import org.sairod.model.Model;
import org.sairod.model.Risk;
import org.sairod.model.Scenario;
import org.sairod.model.Trait;

/** Sharpens an engine's outcome with what the scenario's {@link Limits} rule out. */
public final class Sharpening {
  /** What holds at one step. */
  private record Known(
      OptionalDouble risk, int infections, boolean bedsCanFill, List<Compartment> empty) {}

  private final Scenario scenario;
  private final Model model;
  private final Limits limits;

  /** The last holds for ever. */
  private final List<Known> byStep = new ArrayList<>();

  private Sharpening(Scenario scenario) {
    this.scenario = scenario;
    model = scenario.model();
    limits = new Limits(scenario);
    Map<Compartment, Integer> firstSteps = new HashMap<>();
    model.reported().stream()
        .filter(model::uses)
        .forEach(each -> firstSteps.put(each, limits.firstStepOf(each)));
    for (int step = 0; step <= model.longestWay(); step++) {
      List<Compartment> empty = new ArrayList<>();
      for (Map.Entry<Compartment, Integer> first : firstSteps.entrySet()) {
        if (first.getValue() > step) {
          empty.add(first.getKey());
        }
      }
      byStep.add(
          new Known(
              limits.settledRisk(step),
              limits.most(Risk.Harm.INFECTIONS, step),
              limits.bedsCanFill(step),
              empty));
    }
  }

  public static Outcome of(Scenario scenario, Outcome found) {
    Sharpening sharpening = new Sharpening(scenario);
    List<Outcome.Step> steps = found.steps();
    return new Outcome(
        found.accuracy(),
        IntStream.range(0, steps.size())
            .mapToObj(step -> sharpening.of(steps.get(step), step))
            .toList(),
        sharpening.of(found.steady()),
        found.groups(),
        found.blocks());
  }

  private Outcome.Step of(Outcome.Step found, int step) {
    Known known = byStep.get(Math.min(step, byStep.size() - 1));
    Map<Compartment, Outcome.Spread> people =
        known.empty.isEmpty() ? found.people() : new HashMap<>(found.people());
    known.empty.forEach(compartment -> people.put(compartment, Outcome.Spread.NOBODY));
    return new Outcome.Step(
        settled(known.risk, found.risk()),
        found.bedsFull().limitedTo(scenario.beds() == 0 ? 1 : 0, known.bedsCanFill ? 1 : 0),
        found.commands(),
        found.infections().limitedTo(0, known.infections),
        people);
  }

  private Outcome.SteadyState of(Outcome.SteadyState found) {
    Known known = byStep.get(byStep.size() - 1);
    Map<Compartment, Outcome.FinalCount> people = new HashMap<>(found.people());
    List<Compartment> dead = model.thatAre(Trait.DEAD);
    for (Compartment each : dead) {
      Quantity deaths =
          found
              .of(each)
              .mean()
              .limitedTo(
                  dead.size() == 1 ? limits.fewest(Risk.Harm.DEATHS) : 0,
                  limits.most(Risk.Harm.DEATHS, Limits.EVER));
      people.put(each, new Outcome.FinalCount(deaths, found.of(each).cdf()));
    }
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
