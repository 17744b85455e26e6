package org.sairod.engine.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.sairod.engine.Outcome;
import org.sairod.engine.Quantity;
import org.sairod.engine.exact.states.Block;
import org.sairod.engine.exact.states.Cells;
import org.sairod.engine.exact.states.Distribution;
import org.sairod.engine.exact.states.KeyLayout;
import org.sairod.engine.exact.states.Vectors;
import org.sairod.model.Compartment;
import org.sairod.model.Flow;
import org.sairod.model.History;
import org.sairod.model.Model;
import org.sairod.model.Risk;
import org.sairod.model.Scenario;
import org.sairod.model.Trait;

/**
 * Reads an outcome's figures off a distribution. Chances are divided by the mass that is left,
 * which keeps them within the error bound and makes each marginal add up to 1.
 */
final class Census {
  private final Scenario scenario;
  private final Cells cells;
  private final Model model;
  private final Map<History<Origin>, Distribution> parts;
  private final double mass;
  private final double error;
  private final double[][] marginals;
  private final double[] dead;
  private final Map<Origin, double[]> spared = new LinkedHashMap<>();
  private final Map<Compartment, Outcome.Spread> spreads = new HashMap<>();

  Census(Scenario scenario, Cells cells, Map<History<Origin>, Distribution> parts, double error) {
    this.scenario = scenario;
    this.cells = cells;
    this.parts = parts;
    this.error = error;
    model = cells.dynamics().model();
    mass = parts.values().stream().mapToDouble(Distribution::mass).sum();
    int counts = scenario.population() + 1;
    marginals = new double[model.declared().size()][counts];
    List<Compartment> ofDead = model.thatAre(Trait.DEAD);
    dead = ofDead.size() == 1 ? marginal(ofDead.get(0)) : new double[counts];
    parts.forEach(
        (history, part) ->
            count(part, spared.computeIfAbsent(history.kept(), unused -> new double[counts])));
    for (Compartment each : model.reported()) {
      if (model.uses(each)) {
        spreads.put(
            each, new Outcome.Spread(mean(each), percentile(each, 0.05), percentile(each, 0.95)));
      }
    }
  }

  /** Adds a part to the marginals, and to that of the spared for its origin. */
  private void count(Distribution part, double[] ofSpared) {
    KeyLayout layout = cells.layout();
    List<Block> blocks = part.blocks();
    layout.keyed().forEach(each -> addKeyed(blocks, layout.mask(each::equals), marginal(each)));
    if (model.thatAre(Trait.DEAD).size() != 1) {
      addKeyed(blocks, layout.mask(each -> each.is(Trait.DEAD)), dead);
    }
    long unseen = layout.mask(Compartment::isRecoveredUnseen);
    double[] s = new double[ofSpared.length];
    double[] a =
        cells.carrier().map(carrier -> marginal(carrier.compartment())).orElse(new double[1]);
    double[] recovered = marginal(model.recovered());
    for (Block block : blocks) {
      int room = cells.room(block.key & ~unseen);
      for (int count = 0; count < block.byS.length; count++) {
        s[count] += block.byS[count];
        recovered[room - count] += block.byUnrecovered[count];
      }
      for (int count = 0; count <= block.mostA; count++) {
        a[count] += block.byA[count];
      }
    }
    Vectors.add(marginal(model.unplaced()), 0, s.length, 1, s);
    if (model.thatAre(Trait.SPARED).size() == 1) {
      Vectors.add(ofSpared, 0, s.length, 1, s);
      return;
    }
    for (Block block : blocks) {
      int vaccinated = layout.count(block.key, Trait.SPARED);
      for (int count = 0; count < block.byS.length; count++) {
        ofSpared[vaccinated + count] += block.byS[count];
      }
    }
  }

  /** Neighbouring blocks mostly agree in a count, so their masses are added up first. */
  private void addKeyed(List<Block> blocks, long mask, double[] marginal) {
    long last = 0;
    double sum = 0;
    for (Block block : blocks) {
      if ((block.key & mask) != last) {
        marginal[cells.layout().people(last)] += sum;
        last = block.key & mask;
        sum = 0;
      }
      sum += block.mass;
    }
    marginal[cells.layout().people(last)] += sum;
  }

  /** The figures of the step that follows {@code earlier}. */
  Outcome.Step after(List<Outcome.Step> earlier) {
    int step = earlier.size();
    return new Outcome.Step(
        risk(),
        bedsFull(),
        CommandCensus.of(scenario, cells, parts, step, error),
        step == 0 ? Quantity.certain(0) : infectionsSince(earlier.get(step - 1)),
        spreads);
  }

  Outcome.SteadyState steadyState(Outcome.Step first, Quantity turnedAway) {
    int n = scenario.population();
    Map<Compartment, Outcome.FinalCount> people = new HashMap<>();
    for (Compartment each : model.reportedAtTheEnd()) {
      List<Outcome.CdfPoint> cdf = new ArrayList<>();
      for (int count = 0; count <= n; count++) {
        cdf.add(new Outcome.CdfPoint(count, chance(marginal(each), 0, count)));
      }
      people.put(each, new Outcome.FinalCount(mean(each), cdf));
    }
    double[] sizes = shortfallOfSpared(origin -> n - origin.over());
    return new Outcome.SteadyState(
        risk(),
        infectionsSince(first),
        turnedAway,
        Outcome.SizeBin.covering(n, (from, to) -> chance(sizes, from, to)),
        people);
  }

  private double[] marginal(Compartment compartment) {
    return marginals[compartment.index()];
  }

  private Quantity bedsFull() {
    double[] inBed =
        model.only(Flow.Kind.ADMISSION).map(flow -> marginal(flow.to())).orElse(new double[] {1});
    return chance(inBed, scenario.beds(), scenario.beds());
  }

  private Quantity risk() {
    double[] harm =
        scenario.risk().of() == Risk.Harm.DEATHS ? dead : shortfallOfSpared(Origin::spared);
    return chance(harm, scenario.membersAtRisk(), scenario.population());
  }

  private Quantity infectionsSince(Outcome.Step earlier) {
    return earlier
        .mean(Trait.SPARED)
        .minus(Outcome.mean(spreads, Trait.SPARED, Outcome.Spread::mean));
  }

  /** The marginal of how far the spared lie under a count that depends on the start. */
  private double[] shortfallOfSpared(ToIntFunction<Origin> from) {
    double[] marginal = new double[scenario.population() + 1];
    spared.forEach(
        (origin, chances) -> {
          int most = from.applyAsInt(origin);
          for (int count = 0; count <= most; count++) {
            marginal[most - count] += chances[count];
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

  private Quantity mean(Compartment compartment) {
    double sum = 0;
    double total = 0;
    double[] marginal = marginal(compartment);
    for (int count = 0; count < marginal.length; count++) {
      sum += count * marginal[count];
      total += marginal[count];
    }
    return Quantity.within(sum / total, error * scenario.population(), 0, scenario.population());
  }

  private int percentile(Compartment compartment, double share) {
    // A share that is reached exactly must count as reached, whatever the rounding.
    double wanted = share * mass * (1 - 1e-12);
    double[] marginal = marginal(compartment);
    int count = 0;
    for (double reached = marginal[0]; reached < wanted; reached += marginal[count]) {
      count++;
    }
    return count;
  }
}
