package org.sairod.engine.exact.linked;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sairod.engine.Outcome;
import org.sairod.engine.Quantity;
import org.sairod.engine.exact.Marginals;
import org.sairod.model.Model;
import org.sairod.model.Network;
import org.sairod.model.Policy;
import org.sairod.model.Risk;
import org.sairod.model.Scenario;
import org.sairod.model.Screening;
import org.sairod.model.State;
import org.sairod.model.Trait;
import org.sairod.model.Ward;

/** The figures of one step of linked groups: those of the whole first, and then each group's. */
final class LinkedCensus {
  private final Network network;
  private final List<Scenario> scopes;
  private final List<Model> models;
  private final int step;
  private final double error;
  private final List<Marginals> marginals;

  /** For each scope, the sum of each of the commands' figures. */
  private final List<Map<Outcome.Commands.Figure, Double>> commands;

  /** For each group, the mass in each of its own states. */
  private final List<Map<Seen, Double>> seen;

  private double mass;
  private double underMeasures;

  /** A group's state, with what its rules command. */
  private record Seen(
      State state, int spared, int over, double meetings, int tests, boolean underMeasures) {}

  LinkedCensus(Network network, LinkedEvolution<Nothing> evolution) {
    this.network = network;
    step = evolution.step();
    error = evolution.errorBound();
    scopes =
        Stream.concat(Stream.of(network.scenario()), network.scenario().parts().stream()).toList();
    models = scopes.stream().map(Scenario::model).toList();
    marginals =
        IntStream.range(0, scopes.size())
            .mapToObj(at -> new Marginals(scopes.get(at), models.get(at), error))
            .toList();
    commands =
        scopes.stream()
            .<Map<Outcome.Commands.Figure, Double>>map(
                any -> new EnumMap<>(Outcome.Commands.Figure.class))
            .toList();
    seen = network.nodes().stream().<Map<Seen, Double>>map(any -> new LinkedHashMap<>()).toList();
    Map<Seen, Double> wholes = new LinkedHashMap<>();
    evolution.forEach(
        Nothing.REMEMBERED,
        (joint, chance) -> wholes.merge(note(joint, chance), chance, Double::sum));
    wholes.forEach((each, chance) -> add(0, each, chance));
    for (int g = 0; g < seen.size(); g++) {
      int scope = g + 1;
      seen.get(g).forEach((each, chance) -> add(scope, each, chance));
    }
  }

  Outcome.Step after(int scope, List<Outcome.Step> earlier) {
    Outcome.Commands.Means means =
        (figure, min, max) ->
            Quantity.within(
                commands.get(scope).getOrDefault(figure, 0.0) / mass,
                error * (max - min),
                min,
                max);
    return marginals
        .get(scope)
        .after(
            earlier,
            scope == 0
                ? Outcome.Commands.onlyUnderMeasures(
                    Quantity.within(underMeasures / mass, error, 0, 1))
                : Outcome.Commands.of(scopes.get(scope), step, means));
  }

  Outcome.SteadyState steadyState(int scope, Outcome.Step first, Quantity turnedAway) {
    return marginals.get(scope).steadyState(first, turnedAway);
  }

  /** The requests for a bed that a group is expected to refuse in the step from here. */
  double refusals(int group, Predicate<State> among) {
    Ward ward = network.nodes().get(group).dynamics().ward();
    return seen.get(group).entrySet().stream()
        .filter(each -> among.test(each.getKey().state))
        .mapToDouble(each -> each.getValue() * ward.refusals(each.getKey().state))
        .sum();
  }

  /** Notes each group's part, and gives the whole. */
  private Seen note(Joint joint, double chance) {
    int spared = 0;
    int over = 0;
    boolean any = false;
    for (int g = 0; g < seen.size(); g++) {
      GroupChain.Local local = joint.local(g);
      Policy policy = local.policy();
      double meetings = policy.meetings().valueAt(step, joint.read(g));
      boolean under = policy.isUnderMeasures(meetings);
      seen.get(g)
          .merge(
              new Seen(
                  local.state(),
                  local.spared(),
                  local.over(),
                  meetings,
                  (int) policy.tests().valueAt(step, joint.read(g)),
                  under),
              chance,
              Double::sum);
      spared += local.spared();
      over += local.over();
      any |= under;
    }
    mass += chance;
    underMeasures += any ? chance : 0;
    return new Seen(joint.counts().toState(), spared, over, 0, 0, any);
  }

  private void add(int scope, Seen each, double chance) {
    Marginals counts = marginals.get(scope);
    Model model = models.get(scope);
    State state = each.state;
    model.reported().stream()
        .filter(model::uses)
        .forEach(name -> counts.of(name)[state.reported(name)] += chance);
    int spared = state.count(Trait.SPARED);
    counts
            .harm[
            scopes.get(scope).harm() == Risk.Harm.DEATHS
                ? state.count(Trait.DEAD)
                : each.spared - spared] +=
        chance;
    counts.sizes[state.population() - each.over - spared] += chance;
    if (scope > 0) {
      Screening screening = network.nodes().get(scope - 1).dynamics().screening();
      Map<Outcome.Commands.Figure, Double> sums = commands.get(scope);
      sums.merge(Outcome.Commands.Figure.MEETINGS, chance * each.meetings, Double::sum);
      sums.merge(Outcome.Commands.Figure.TESTS, chance * each.tests, Double::sum);
      sums.merge(
          Outcome.Commands.Figure.TESTS_USED,
          chance * screening.used(state.count(Trait.TESTED), each.tests),
          Double::sum);
      sums.merge(
          Outcome.Commands.Figure.UNDER_MEASURES, each.underMeasures ? chance : 0, Double::sum);
    }
  }
}
