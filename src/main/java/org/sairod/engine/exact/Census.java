package org.sairod.engine.exact;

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
import org.sairod.model.History;
import org.sairod.model.Model;
import org.sairod.model.Risk;
import org.sairod.model.Scenario;
import org.sairod.model.Trait;

/** Reads the {@link Marginals} off a distribution. */
final class Census {
  private final Scenario scenario;
  private final Cells cells;
  private final Model model;
  private final Map<History<Origin>, Distribution> parts;

  private final double error;
  private final Marginals marginals;
  private final Map<Origin, double[]> spared = new LinkedHashMap<>();

  Census(Scenario scenario, Cells cells, Map<History<Origin>, Distribution> parts, double error) {
    this.scenario = scenario;
    this.cells = cells;
    this.parts = parts;
    this.error = error;
    model = cells.dynamics().model();

    int counts = scenario.population() + 1;
    marginals = new Marginals(scenario, model, error);
    parts.forEach(
        (history, part) ->
            count(part, spared.computeIfAbsent(history.kept(), unused -> new double[counts])));
    if (scenario.harm() == Risk.Harm.INFECTIONS) {
      addShortfall(Origin::spared, marginals.harm);
    }
  }

  /** Adds a part to the marginals, and to that of the spared for its origin. */
  private void count(Distribution part, double[] ofSpared) {
    KeyLayout layout = cells.layout();
    List<Block> blocks = part.blocks();
    layout.keyed().forEach(each -> addKeyed(blocks, layout.mask(each::equals), marginals.of(each)));
    if (scenario.harm() == Risk.Harm.DEATHS) {
      addKeyed(blocks, layout.mask(each -> each.is(Trait.DEAD)), marginals.harm);
    }
    long unseen = layout.mask(Compartment::isRecoveredUnseen);
    double[] s = new double[ofSpared.length];
    double[] a =
        cells.carrier().map(carrier -> marginals.of(carrier.compartment())).orElse(new double[1]);
    double[] recovered = marginals.of(model.recovered());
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
    Vectors.add(marginals.of(model.unplaced()), 0, s.length, 1, s);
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
    return marginals.after(
        earlier, CommandCensus.of(scenario, cells, parts, earlier.size(), error));
  }

  Outcome.SteadyState steadyState(Outcome.Step first, Quantity turnedAway) {
    addShortfall(origin -> scenario.population() - origin.over(), marginals.sizes);
    return marginals.steadyState(first, turnedAway);
  }

  /** Adds the marginal of how far the spared lie under a count that depends on the start. */
  private void addShortfall(ToIntFunction<Origin> from, double[] marginal) {
    spared.forEach(
        (origin, chances) -> {
          int most = from.applyAsInt(origin);
          for (int count = 0; count <= most; count++) {
            marginal[most - count] += chances[count];
          }
        });
  }
}
