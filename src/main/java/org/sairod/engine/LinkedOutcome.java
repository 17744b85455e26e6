package org.sairod.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sairod.model.Compartment;
import org.sairod.model.Limits;
import org.sairod.model.Network;
import org.sairod.model.Risk;
import org.sairod.model.Scenario;
import org.sairod.model.Trait;

/** Puts together the outcome of linked groups, for either engine. */
public final class LinkedOutcome {
  private LinkedOutcome() {}

  /**
   * Each group's outcome is sharpened, and so is the risk of the whole, which may be one group's.
   */
  public static Outcome of(Network network, Outcome whole, List<Outcome> groups) {
    Scenario scenario = network.scenario();
    List<Scenario> alone =
        IntStream.range(0, groups.size()).mapToObj(network::withOutsideSource).toList();
    List<Outcome> sharp =
        IntStream.range(0, groups.size())
            .mapToObj(g -> Sharpening.of(alone.get(g), groups.get(g)))
            .toList();
    Optional<Outcome> atRisk =
        scenario.groups().riskIn().map(name -> sharp.get(scenario.groups().indexOf(name)));
    List<Limits> limits = alone.stream().map(Limits::new).toList();
    int threshold = scenario.membersAtRisk();
    double least = total(limits, each -> each.fewest(scenario.harm())) >= threshold ? 1 : 0;
    IntToDoubleFunction most =
        step -> total(limits, each -> each.most(scenario.harm(), step)) >= threshold ? 1 : 0;
    double ever = most.applyAsDouble(Limits.EVER);
    List<Outcome.Step> steps = new ArrayList<>();
    for (Outcome.Step step : whole.steps()) {
      int at = steps.size();
      double highest = at > network.model().longestWay() ? ever : most.applyAsDouble(at);
      steps.add(
          new Outcome.Step(
              atRisk
                  .map(group -> group.steps().get(at).risk())
                  .orElseGet(() -> step.risk().limitedTo(least, highest)),
              step.bedsFull()
                  .limitedTo(
                      0,
                      sharp.stream().allMatch(group -> group.steps().get(at).bedsFull().high() > 0)
                          ? 1
                          : 0),
              Outcome.Commands.ofAll(
                  scenario,
                  sharp.stream().map(group -> group.steps().get(at).commands()).toList(),
                  step.commands().underMeasures()),
              step.infections(),
              step.people()));
    }
    Outcome.SteadyState end = whole.steady();
    Quantity risk =
        atRisk
            .map(group -> group.steady().risk())
            .orElseGet(() -> end.risk().limitedTo(least, ever));
    return new Outcome(
        whole.accuracy(), steps, limited(end, risk, network, limits), sharp, whole.blocks());
  }

  private static Outcome.SteadyState limited(
      Outcome.SteadyState end, Quantity risk, Network network, List<Limits> limits) {
    double mostDeaths = total(limits, each -> each.most(Risk.Harm.DEATHS, Limits.EVER));
    double mostInfections = total(limits, each -> each.most(Risk.Harm.INFECTIONS, Limits.EVER));
    Map<Compartment, Outcome.FinalCount> people = new HashMap<>(end.people());
    for (Compartment dead : network.model().thatAre(Trait.DEAD)) {
      people.put(
          dead,
          new Outcome.FinalCount(end.of(dead).mean().limitedTo(0, mostDeaths), end.of(dead).cdf()));
    }
    return new Outcome.SteadyState(
        risk, end.infections().limitedTo(0, mostInfections), end.turnedAway(), end.sizes(), people);
  }

  private static double total(List<Limits> limits, ToDoubleFunction<Limits> each) {
    return limits.stream().mapToDouble(each).sum();
  }

  /** As {@link Limits#mostRefusals}, for one of the groups, or for all together if that is −1. */
  public static double mostRefusals(Network network, int group) {
    return IntStream.range(0, network.nodes().size())
        .filter(g -> group < 0 || g == group)
        .mapToDouble(g -> new Limits(network.withOutsideSource(g)).mostRefusals())
        .sum();
  }
}
