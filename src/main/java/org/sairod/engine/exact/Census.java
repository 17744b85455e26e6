package org.sairod.engine.exact;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.sairod.engine.Group;
import org.sairod.engine.Outcome;
import org.sairod.engine.Quantity;
import org.sairod.model.Rule;
import org.sairod.model.Scenario;

/**
 * Reads an outcome's figures off a distribution. Chances are divided by the mass that is left,
 * which keeps them within the error bound and makes each marginal add up to 1.
 */
final class Census {
  private final Scenario scenario;
  private final Distribution distribution;
  private final double error;
  private final double[][] marginals;
  private final Map<Group, Outcome.Spread> spreads = new EnumMap<>(Group.class);

  Census(Scenario scenario, Distribution distribution, double error) {
    this.scenario = scenario;
    this.distribution = distribution;
    this.error = error;
    int n = scenario.population();
    marginals = new double[Group.values().length][n + 1];
    double[] s = marginal(Group.S);
    double[] a = marginal(Group.A);
    double[] recovered = marginal(Group.RECOVERED);
    for (Block block : distribution.blocks()) {
      marginal(Group.I)[CareKey.i(block.key)] += block.mass;
      marginal(Group.O)[CareKey.o(block.key)] += block.mass;
      marginal(Group.D)[CareKey.d(block.key)] += block.mass;
      marginal(Group.Q)[CareKey.q(block.key)] += block.mass;
      int mixing = n - CareKey.people(block.key);
      for (int count = 0; count < block.byS.length; count++) {
        s[count] += block.byS[count];
        a[count] += block.byA[count];
        recovered[mixing - count] += block.byUnrecovered[count];
      }
    }
    for (Group group : Group.values()) {
      spreads.put(
          group, new Outcome.Spread(mean(group), percentile(group, 0.05), percentile(group, 0.95)));
    }
  }

  Outcome.Step step(int step) {
    return new Outcome.Step(
        risk(),
        chance(Group.O, scenario.beds(), scenario.beds()),
        meanCommand(scenario.meetings(), step),
        meanCommand(scenario.tests(), step),
        spreads);
  }

  Outcome.SteadyState steadyState() {
    Map<Group, Outcome.FinalCount> people = new EnumMap<>(Group.class);
    for (Group group : Group.FINAL) {
      List<Outcome.CdfPoint> cdf = new ArrayList<>();
      for (int count = 0; count <= scenario.population(); count++) {
        cdf.add(new Outcome.CdfPoint(count, chance(group, 0, count)));
      }
      people.put(group, new Outcome.FinalCount(mean(group), cdf));
    }
    return new Outcome.SteadyState(risk(), people);
  }

  @SuppressWarnings("EnumOrdinal") // Looked up for every block at every step.
  private double[] marginal(Group group) {
    return marginals[group.ordinal()];
  }

  private Quantity risk() {
    return chance(Group.D, scenario.deathsAtRisk(), scenario.population());
  }

  private Quantity chance(Group group, int least, int most) {
    double inside = 0;
    double outside = 0;
    double[] marginal = marginal(group);
    for (int count = 0; count < marginal.length; count++) {
      if (count >= least && count <= most) {
        inside += marginal[count];
      } else {
        outside += marginal[count];
      }
    }
    return Quantity.within(inside / (inside + outside), error, 0, 1);
  }

  private Quantity mean(Group group) {
    double sum = 0;
    double mass = 0;
    double[] marginal = marginal(group);
    for (int count = 0; count < marginal.length; count++) {
      sum += count * marginal[count];
      mass += marginal[count];
    }
    return Quantity.within(sum / mass, error * scenario.population(), 0, scenario.population());
  }

  private int percentile(Group group, double share) {
    // A share that is reached exactly must count as reached, whatever the rounding.
    double wanted = share * distribution.mass() * (1 - 1e-12);
    double[] marginal = marginal(group);
    int count = 0;
    for (double reached = marginal[0]; reached < wanted; reached += marginal[count]) {
      count++;
    }
    return count;
  }

  private Quantity meanCommand(Rule rule, int step) {
    int n = scenario.population();
    if (!rule.readsState(step)) {
      return Quantity.certain(CareKey.command(rule, step, n, 0, 0));
    }
    double sum = 0;
    for (Block block : distribution.blocks()) {
      if (rule.readsAsymptomatic()) {
        for (int a = 0; a < block.byA.length; a++) {
          sum += block.byA[a] * CareKey.command(rule, step, n, a, block.key);
        }
      } else {
        sum += block.mass * CareKey.command(rule, step, n, 0, block.key);
      }
    }
    return Quantity.within(
        sum / distribution.mass(), error * (rule.max() - rule.min()), rule.min(), rule.max());
  }
}
