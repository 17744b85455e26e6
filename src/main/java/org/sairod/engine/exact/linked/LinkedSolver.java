package org.sairod.engine.exact.linked;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sairod.engine.Accuracy;
import org.sairod.engine.LinkedOutcome;
import org.sairod.engine.Monitor;
import org.sairod.engine.Outcome;
import org.sairod.engine.Quantity;
import org.sairod.engine.exact.states.StateSpace;
import org.sairod.model.Dynamics;
import org.sairod.model.Network;
import org.sairod.model.Scenario;
import org.sairod.model.TriggerRule;

/** Solves linked groups exactly: along their curves, and on to the steady state. */
public final class LinkedSolver {
  private LinkedSolver() {}

  /** How many joint states there can be, with the forms of the rules' memory. */
  public static double states(Network network) {
    double states = 1;
    for (Network.Node node : network.nodes()) {
      states *= StateSpace.count(node.dynamics());
    }
    return states
        * network.nodes().stream()
            .flatMap(node -> Stream.of(node.scenario().meetings(), node.scenario().tests()))
            .mapToDouble(TriggerRule::timerForms)
            .max()
            .orElseThrow();
  }

  /** Rounding may leave a bound above the tolerance. */
  public static Outcome solveNear(Scenario scenario, double tolerance, Monitor monitor) {
    Network network = new Network(scenario);
    int groups = network.nodes().size();
    LinkedEvolution<Nothing> evolution =
        new LinkedEvolution<>(network, Nothing.REMEMBERED, tolerance, monitor);
    List<List<Outcome.Step>> curves =
        Stream.<List<Outcome.Step>>generate(ArrayList::new).limit(groups + 1L).toList();
    double[] refusals = new double[groups];
    boolean timers = scenario.parts().stream().anyMatch(part -> part.policy().hasMemory());
    LinkedCensus census = new LinkedCensus(network, evolution);
    for (int step = 0; step <= scenario.steps() || !evolution.isSettled(); step++) {
      for (int scope = 0; scope <= groups && step <= scenario.steps(); scope++) {
        curves.get(scope).add(census.after(scope, curves.get(scope)));
      }
      for (int g = 0; g < groups && !evolution.isSettled(); g++) {
        refusals[g] += census.refusals(g, any -> true);
      }
      if (!evolution.isSettled() || timers || step < network.stationaryFrom()) {
        evolution.advance();
        census = new LinkedCensus(network, evolution);
      }
    }
    Accuracy.Exact accuracy = new Accuracy.Exact(evolution.errorBound());
    List<Outcome> all = new ArrayList<>();
    Quantity turnedAway = Quantity.certain(0);
    for (int g = 0; g < groups; g++) {
      Quantity own = turnedAway(network, g, refusals[g], census, accuracy.errorBound());
      turnedAway = turnedAway.plus(own);
      all.add(
          new Outcome(
              accuracy,
              curves.get(g + 1),
              census.steadyState(g + 1, curves.get(g + 1).get(0), own)));
    }
    monitor.progress(1);
    return LinkedOutcome.of(
        network,
        new Outcome(
            accuracy, curves.get(0), census.steadyState(0, curves.get(0).get(0), turnedAway)),
        all);
  }

  /**
   * Each part of the mass that is lost or has not settled could bring at most {@link
   * Limits#mostRefusals} more.
   */
  private static Quantity turnedAway(
      Network network, int group, double sum, LinkedCensus end, double errorBound) {
    double most = LinkedOutcome.mostRefusals(network, group);
    if (Double.isFinite(most)) {
      return Quantity.within(sum, errorBound * most, 0, most);
    }
    Dynamics dynamics = network.nodes().get(group).dynamics();
    return end.refusals(group, state -> !dynamics.canLeave(state)) > 0
        ? Quantity.certain(most)
        : new Quantity(sum, sum, most);
  }
}
