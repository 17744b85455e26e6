package org.sairod.engine.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.sairod.engine.Parallel;
import org.sairod.model.Compartment;
import org.sairod.model.Model;
import org.sairod.model.Risk;
import org.sairod.model.Scenario;
import org.sairod.model.Trait;

/**
 * The counts of one batch at one moment. Each histogram is made once, though one may serve several
 * figures.
 */
final class Sighting {
  private final Model model;
  private final Map<List<Compartment>, Histogram> histograms = new HashMap<>();
  private final Histogram harm;

  Sighting(Scenario scenario, Model model, RunBatch batch) {
    this.model = model;
    List<List<Compartment>> wanted = wanted(model);
    List<Histogram> made = Parallel.map(wanted.size(), k -> batch.histogram(wanted.get(k)));
    for (int k = 0; k < made.size(); k++) {
      histograms.put(wanted.get(k), made.get(k));
    }
    harm = scenario.risk().of() == Risk.Harm.DEATHS ? of(Trait.DEAD) : batch.infections();
  }

  /** Each set of compartments whose people are counted together. */
  static List<List<Compartment>> wanted(Model model) {
    return Stream.concat(
            model.reported().stream().filter(model::uses).map(model::reportedUnder),
            Stream.of(Trait.IN_BED, Trait.DEAD, Trait.TESTED)
                .filter(trait -> trait != Trait.TESTED || model.hasTests())
                .map(model::thatAre))
        .distinct()
        .toList();
  }

  Histogram of(Compartment reported) {
    return Objects.requireNonNull(histograms.get(model.reportedUnder(reported)));
  }

  Histogram of(Trait trait) {
    return Objects.requireNonNull(histograms.get(model.thatAre(trait)));
  }

  /** What the risk counts. */
  Histogram harm() {
    return harm;
  }
}
