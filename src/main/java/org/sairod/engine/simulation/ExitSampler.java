package org.sairod.engine.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.sairod.model.Compartment;
import org.sairod.model.Exits;
import org.sairod.model.Flow;

/** Draws how many leave one compartment, and then which way they go. Threads may share one. */
final class ExitSampler {
  final Compartment from;
  final FixedChanceBinomial leaves;
  private final Flow[] flows;
  private final boolean[] undiagnosed;

  /** For each way but the last, the choice of it over the later ones. */
  private final FixedChanceBinomial[] choices;

  /** While no bed is free, those who ask for one do not count as leaving. */
  ExitSampler(Exits exits, boolean bedFree) {
    from = exits.from();
    leaves = new FixedChanceBinomial(exits.leaves(bedFree));
    flows = exits.ways().stream().map(Exits.Way::flow).toArray(Flow[]::new);
    undiagnosed = new boolean[flows.length];
    for (int way = 0; way < flows.length; way++) {
      undiagnosed[way] = exits.ways().get(way).staysUndiagnosed();
    }
    double[] chances =
        exits.ways().stream()
            .mapToDouble(way -> bedFree || !way.needsBed() ? way.chance() : 0)
            .toArray();
    choices = new FixedChanceBinomial[flows.length - 1];
    double later = chances[choices.length];
    for (int way = choices.length - 1; way >= 0; way--) {
      choices[way] = FixedChanceBinomial.choosing(chances[way], later);
      later += chances[way];
    }
  }

  boolean staysUndiagnosed(int way) {
    return undiagnosed[way];
  }

  int ways() {
    return flows.length;
  }

  Flow flow(int way) {
    return flows[way];
  }

  /** Uses up the draws of a step in which nobody leaves, so that later ones keep their places. */
  void skip(UniformRandomProvider random) {
    for (int way = 0; way < choices.length; way++) {
      random.nextDouble();
    }
  }

  /** How many take this way, of those leaving who take no earlier one. */
  int taking(int way, int leaving, UniformRandomProvider random) {
    return way == choices.length ? leaving : choices[way].draw(leaving, random);
  }
}
