package org.sairod.engine.simulation;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.sairod.model.Exits;
import org.sairod.model.MutableCounts;

/** Draws how many leave one compartment, and then which way they go. Threads may share one. */
final class ExitSampler {
  /** The compartment's index, and below those of the ways' ends. */
  final int from;

  final FixedChanceBinomial leaves;
  private final int[] to;

  /** How many of the ways lead to a diagnosis. They are the first. */
  private final int diagnosing;

  /** The way that asks for a bed, or −1. */
  private final int toBed;

  /** For each way but the last, the choice of it over the later ones. */
  private final FixedChanceBinomial[] choices;

  /** While no bed is free, those who would only wait for one do not count as leaving. */
  ExitSampler(Exits exits, boolean bedFree) {
    from = exits.from().index();
    leaves = new FixedChanceBinomial(exits.leaves(bedFree));
    List<Exits.Way> ways =
        exits.ways().stream().sorted(Comparator.comparing(Exits.Way::staysUndiagnosed)).toList();
    to = ways.stream().mapToInt(way -> way.flow().to().index()).toArray();
    diagnosing = (int) ways.stream().filter(way -> !way.staysUndiagnosed()).count();
    toBed = ways.stream().map(Exits.Way::needsBed).toList().indexOf(true);
    double[] chances =
        ways.stream().mapToDouble(way -> bedFree || !way.waits() ? way.chance() : 0).toArray();
    choices = new FixedChanceBinomial[to.length - 1];
    double later = chances[choices.length];
    for (int way = choices.length - 1; way >= 0; way--) {
      choices[way] = FixedChanceBinomial.choosing(chances[way], later);
      later += chances[way];
    }
  }

  /** Moves those who leave, each by their way, and gives how many of them asked for a bed. */
  int route(int leaving, UniformRandomProvider random, MutableCounts counts) {
    int unrouted = leaving;
    int asking = 0;
    for (int way = 0; unrouted > 0; way++) {
      int people = taking(way, unrouted, random);
      unrouted -= people;
      counts.move(from, to[way], people);
      asking += way == toBed ? people : 0;
    }
    return asking;
  }

  /**
   * As {@link #route}, where so many tests of a pool would find a case. Those of the compartment's
   * {@code people} whom they fall on go to {@code isolated}, unless they come to a diagnosis
   * anyway.
   */
  void routeTested(
      int people,
      int leaving,
      int tests,
      int pool,
      int isolated,
      UniformRandomProvider random,
      MutableCounts counts) {
    int unrouted = leaving;
    int way = 0;
    for (; way < diagnosing && unrouted > 0; way++) {
      int taking = taking(way, unrouted, random);
      counts.move(from, to[way], taking);
      unrouted -= taking;
    }
    int undiagnosed = people - leaving + unrouted;
    int found = Hypergeometric.draw(pool, undiagnosed, tests, random.nextDouble(), random);
    counts.move(from, isolated, found);
    for (; unrouted > 0; way++) {
      int taking = taking(way, unrouted, random);
      int diverted =
          found == 0
              ? 0
              : Hypergeometric.draw(undiagnosed, taking, found, random.nextDouble(), random);
      counts.move(from, to[way], taking - diverted);
      unrouted -= taking;
      undiagnosed -= taking;
      found -= diverted;
    }
  }

  /** How many take this way, of those leaving who take no earlier one. */
  private int taking(int way, int leaving, UniformRandomProvider random) {
    return way == choices.length ? leaving : choices[way].draw(leaving, random);
  }
}
