package org.sairod.engine.exact;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.sairod.engine.Outcome;
import org.sairod.engine.Quantity;
import org.sairod.engine.ReportedCompartment;
import org.sairod.engine.exact.states.Block;
import org.sairod.engine.exact.states.CareKey;
import org.sairod.engine.exact.states.Distribution;
import org.sairod.engine.exact.states.Vectors;
import org.sairod.model.Risk;
import org.sairod.model.Rule;
import org.sairod.model.Scenario;

/**
 * Reads an outcome's figures off a distribution. Chances are divided by the mass that is left,
 * which keeps them within the error bound and makes each marginal add up to 1.
 */
final class Census {
  private final Scenario scenario;
  private final Map<Origin, Distribution> parts;
  private final double mass;
  private final double error;
  private final double[][] marginals;
  private final Map<Origin, double[]> susceptible = new LinkedHashMap<>();
  private final Map<ReportedCompartment, Outcome.Spread> spreads =
      new EnumMap<>(ReportedCompartment.class);

  Census(Scenario scenario, Map<Origin, Distribution> parts, double error) {
    this.scenario = scenario;
    this.parts = parts;
    this.error = error;
    mass = parts.values().stream().mapToDouble(Distribution::mass).sum();
    marginals = new double[ReportedCompartment.values().length][scenario.population() + 1];
    parts.forEach((origin, part) -> susceptible.put(origin, count(part)));
    for (ReportedCompartment compartment : ReportedCompartment.values()) {
      spreads.put(
          compartment,
          new Outcome.Spread(
              mean(compartment), percentile(compartment, 0.05), percentile(compartment, 0.95)));
    }
  }

  /** Adds a part to the marginals, and gives its own marginal of S. */
  private double[] count(Distribution part) {
    int n = scenario.population();
    double[] s = new double[n + 1];
    double[] a = marginal(ReportedCompartment.A);
    double[] recovered = marginal(ReportedCompartment.RECOVERED);
    for (Block block : part.blocks()) {
      marginal(ReportedCompartment.I)[CareKey.i(block.key)] += block.mass;
      marginal(ReportedCompartment.O)[CareKey.o(block.key)] += block.mass;
      marginal(ReportedCompartment.D)[CareKey.d(block.key)] += block.mass;
      marginal(ReportedCompartment.Q)[CareKey.q(block.key)] += block.mass;
      int mixing = n - CareKey.people(block.key);
      for (int count = 0; count < block.byS.length; count++) {
        s[count] += block.byS[count];
        a[count] += block.byA[count];
        recovered[mixing - count] += block.byUnrecovered[count];
      }
    }
    Vectors.add(marginal(ReportedCompartment.S), 0, s.length, 1, s);
    return s;
  }

  /** The figures of the step that follows {@code earlier}. */
  Outcome.Step after(List<Outcome.Step> earlier) {
    int step = earlier.size();
    return new Outcome.Step(
        risk(),
        chance(marginal(ReportedCompartment.O), scenario.beds(), scenario.beds()),
        meanCommand(scenario.meetings(), step),
        meanCommand(scenario.tests(), step),
        step == 0 ? Quantity.certain(0) : infectionsSince(earlier.get(step - 1)),
        spreads);
  }

  Outcome.SteadyState steadyState(Outcome.Step first, Quantity turnedAway) {
    int n = scenario.population();
    Map<ReportedCompartment, Outcome.FinalCount> people = new EnumMap<>(ReportedCompartment.class);
    for (ReportedCompartment compartment : ReportedCompartment.FINAL) {
      List<Outcome.CdfPoint> cdf = new ArrayList<>();
      for (int count = 0; count <= n; count++) {
        cdf.add(new Outcome.CdfPoint(count, chance(marginal(compartment), 0, count)));
      }
      people.put(compartment, new Outcome.FinalCount(mean(compartment), cdf));
    }
    double[] sizes = shortfallOfS(origin -> n - origin.over());
    return new Outcome.SteadyState(
        risk(),
        infectionsSince(first),
        turnedAway,
        Outcome.SizeBin.covering(n, (from, to) -> chance(sizes, from, to)),
        people);
  }

  @SuppressWarnings("EnumOrdinal") // Looked up for every block at every step.
  private double[] marginal(ReportedCompartment compartment) {
    return marginals[compartment.ordinal()];
  }

  private Quantity risk() {
    double[] harm =
        scenario.risk().of() == Risk.Harm.DEATHS
            ? marginal(ReportedCompartment.D)
            : shortfallOfS(Origin::susceptible);
    return chance(harm, scenario.membersAtRisk(), scenario.population());
  }

  private Quantity infectionsSince(Outcome.Step earlier) {
    return earlier.of(ReportedCompartment.S).mean().minus(mean(ReportedCompartment.S));
  }

  /** The marginal of how far S lies under a count that depends on the start. */
  private double[] shortfallOfS(ToIntFunction<Origin> from) {
    double[] marginal = new double[scenario.population() + 1];
    susceptible.forEach(
        (origin, chances) -> {
          int most = from.applyAsInt(origin);
          for (int s = 0; s <= most; s++) {
            marginal[most - s] += chances[s];
          }
        });
    return marginal;
  }

  private Quantity chance(double[] marginal, int least, int most) {
    double inside = 0;
    double outside = 0;
    for (int count = 0; count < marginal.length; count++) {
      if (count >= least && count <= most) {
        inside += marginal[count];
      } else {
        outside += marginal[count];
      }
    }
    return Quantity.within(inside / (inside + outside), error, 0, 1);
  }

  private Quantity mean(ReportedCompartment compartment) {
    double sum = 0;
    double total = 0;
    double[] marginal = marginal(compartment);
    for (int count = 0; count < marginal.length; count++) {
      sum += count * marginal[count];
      total += marginal[count];
    }
    return Quantity.within(sum / total, error * scenario.population(), 0, scenario.population());
  }

  private int percentile(ReportedCompartment compartment, double share) {
    // A share that is reached exactly must count as reached, whatever the rounding.
    double wanted = share * mass * (1 - 1e-12);
    double[] marginal = marginal(compartment);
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
    for (Block block : parts.values().stream().flatMap(part -> part.blocks().stream()).toList()) {
      if (rule.readsAsymptomatic()) {
        for (int a = 0; a < block.byA.length; a++) {
          sum += block.byA[a] * CareKey.command(rule, step, n, a, block.key);
        }
      } else {
        sum += block.mass * CareKey.command(rule, step, n, 0, block.key);
      }
    }
    return Quantity.within(sum / mass, error * (rule.max() - rule.min()), rule.min(), rule.max());
  }
}
