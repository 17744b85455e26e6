package org.sairod.engine.simulation;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.sairod.model.Counts;
import org.sairod.model.Dynamics;
import org.sairod.model.Flow;
import org.sairod.model.MutableCounts;
import org.sairod.model.Trait;

/**
 * Draws one step of any model's law. It first draws how many stir in each source of change, and
 * then where they go. The sources are the susceptible, each compartment with exits, and the tests
 * that would find a case if they fell on one. It is for one thread, since it draws in place; {@link
 * #StepSampler(StepSampler)} gives another thread its own.
 */
final class StepSampler {
  /** Where something is likelier than this to stir, idle steps are too few to be worth skipping. */
  private static final double BUSY = 0.2;

  private static final int INFECTIONS = 0;
  private static final int FIRST_EXITS = 1;

  private final Dynamics dynamics;
  private final InfectionChances infection;
  private final ExitSampler[] withBed;
  private final ExitSampler[] withoutBed;
  private final @Nullable Flow detection;
  private final FixedChanceBinomial testWorks;

  /** The place of the tests among the sources, which is the last. */
  private final int testsAt;

  private final int[] stirred;
  private final int[] taking;
  private final MutableCounts moves;

  StepSampler(Dynamics dynamics) {
    this.dynamics = dynamics;
    infection = new InfectionChances(dynamics);
    withBed =
        dynamics.exits().stream()
            .map(exits -> new ExitSampler(exits, true))
            .toArray(ExitSampler[]::new);
    withoutBed =
        dynamics.exits().stream()
            .map(exits -> new ExitSampler(exits, false))
            .toArray(ExitSampler[]::new);
    detection = dynamics.model().only(Flow.Kind.DETECTION).orElse(null);
    testWorks = new FixedChanceBinomial(dynamics.sensitivity());
    testsAt = FIRST_EXITS + withBed.length;
    stirred = new int[testsAt + 1];
    taking = new int[detection == null ? 0 : dynamics.exits(detection.from()).ways().size()];
    moves = dynamics.model().emptyCounts();
  }

  /** Shares the tables that the other has filled. */
  StepSampler(StepSampler other) {
    dynamics = other.dynamics;
    infection = other.infection;
    withBed = other.withBed;
    withoutBed = other.withoutBed;
    detection = other.detection;
    testWorks = other.testWorks;
    testsAt = other.testsAt;
    stirred = other.stirred.clone();
    taking = other.taking.clone();
    moves = other.moves.mutableCopy();
  }

  /**
   * The counts one step on, which last until the next call.
   *
   * @param refused hears of the requests for a bed that are refused. While every bed is taken they
   *     change nothing, so it hears their mean in place of a draw
   */
  MutableCounts next(
      Counts from,
      double meetings,
      int tests,
      UniformRandomProvider random,
      DoubleConsumer refused) {
    refuseAll(from, 1, refused);
    ExitSampler[] exits = exits(from);
    stirred[INFECTIONS] =
        Binomial.draw(susceptible(from), infection.in(from, meetings), random.nextDouble(), random);
    for (int k = 0; k < exits.length; k++) {
      stirred[FIRST_EXITS + k] = exits[k].leaves.draw(from.count(exits[k].from), random);
    }
    if (detection != null) {
      stirred[testsAt] = testWorks.draw(usefulTests(from, tests), random);
    }
    return route(from, random, refused);
  }

  /**
   * The state after the next step in which something stirs, however many idle steps come first. It
   * serves the steady state, which does not count steps.
   */
  MutableCounts nextSkippingIdleSteps(
      Counts from,
      double meetings,
      int tests,
      UniformRandomProvider random,
      DoubleConsumer refused) {
    ExitSampler[] exits = exits(from);
    double expected = 0;
    for (ExitSampler each : exits) {
      expected += from.count(each.from) * each.leaves.chance;
    }
    if (expected > BUSY) {
      return next(from, meetings, tests, random, refused);
    }
    int[] people = new int[testsAt + 1];
    double[] chances = new double[people.length];
    people[INFECTIONS] = susceptible(from);
    chances[INFECTIONS] = infection.in(from, meetings);
    for (int k = 0; k < exits.length; k++) {
      people[FIRST_EXITS + k] = from.count(exits[k].from);
      chances[FIRST_EXITS + k] = exits[k].leaves.chance;
    }
    people[testsAt] = usefulTests(from, tests);
    chances[testsAt] = testWorks.chance;
    double[] byThen = chanceOfStirringBySource(people, chances);
    double any = byThen[testsAt];
    refuseAll(from, 1 / any, refused);
    // The first source in which somebody stirs, given that somebody does; past the last if none
    // can.
    int first = 0;
    for (double u = random.nextDouble() * any; first < people.length && byThen[first] <= u; ) {
      first++;
    }
    Arrays.fill(stirred, 0);
    for (int k = first; k < people.length; k++) {
      double u = random.nextDouble();
      stirred[k] =
          k == first
              ? Binomial.drawPositive(people[k], chances[k], u, random)
              : Binomial.draw(people[k], chances[k], u, random);
    }
    return route(from, random, refused);
  }

  /** Counts the mean requests of so many steps, if every bed is taken. */
  void refuseAll(Counts state, double steps, DoubleConsumer refused) {
    double asking = dynamics.freeBeds(state) == 0 ? dynamics.refusals(state) : 0;
    if (asking > 0) {
      refused.accept(steps * asking);
    }
  }

  /** For each source, the chance that somebody stirs in it or in one before it. */
  private static double[] chanceOfStirringBySource(int[] people, double[] chances) {
    double[] byThen = new double[people.length];
    double any = 0;
    for (int k = 0; k < people.length; k++) {
      if (people[k] > 0) {
        any -= (1 - any) * Math.expm1(people[k] * Math.log1p(-chances[k]));
      }
      byThen[k] = any;
    }
    return byThen;
  }

  private MutableCounts route(Counts from, UniformRandomProvider random, DoubleConsumer refused) {
    moves.setTo(from).move(dynamics.infection(), stirred[INFECTIONS]);
    ExitSampler[] exits = exits(from);
    for (int k = 0; k < exits.length; k++) {
      ExitSampler source = exits[k];
      int leaving = stirred[FIRST_EXITS + k];
      if (detection != null && source.from == detection.from()) {
        routeTested(from, detection, source, leaving, random);
      } else if (leaving == 0) {
        source.skip(random);
      } else {
        routeUntested(source, leaving, dynamics.freeBeds(from), random, refused);
      }
    }
    return moves;
  }

  private void routeUntested(
      ExitSampler source,
      int leaving,
      int freeBeds,
      UniformRandomProvider random,
      DoubleConsumer refused) {
    int unrouted = leaving;
    for (int way = 0; way < source.ways(); way++) {
      int people = source.taking(way, unrouted, random);
      unrouted -= people;
      Flow flow = source.flow(way);
      if (flow.kind() == Flow.Kind.ADMISSION && people > freeBeds) {
        refused.accept(people - freeBeds);
        people = freeBeds;
      }
      moves.move(flow, people);
    }
  }

  /** Tests find some of those who come to no diagnosis otherwise, wherever those were bound. */
  private void routeTested(
      Counts from, Flow detection, ExitSampler source, int leaving, UniformRandomProvider random) {

    int undiagnosed = from.count(source.from);
    int unrouted = leaving;
    for (int way = 0; way < taking.length; way++) {
      taking[way] = source.taking(way, unrouted, random);
      unrouted -= taking[way];
      undiagnosed -= source.staysUndiagnosed(way) ? 0 : taking[way];
    }
    int found =
        Hypergeometric.draw(
            from.count(Trait.TESTED), undiagnosed, stirred[testsAt], random.nextDouble(), random);
    moves.move(detection, found);
    for (int way = 0; way < taking.length; way++) {
      int diverted = 0;
      if (source.staysUndiagnosed(way)) {
        diverted =
            Hypergeometric.draw(undiagnosed, taking[way], found, random.nextDouble(), random);
        undiagnosed -= taking[way];
        found -= diverted;
      }
      moves.move(source.flow(way), taking[way] - diverted);
    }
  }

  private ExitSampler[] exits(Counts state) {
    return dynamics.freeBeds(state) > 0 ? withBed : withoutBed;
  }

  private int susceptible(Counts state) {
    return state.count(dynamics.infection().from());
  }

  private int usefulTests(Counts state, int tests) {
    return dynamics.findable(state) == 0 ? 0 : Math.min(tests, state.count(Trait.TESTED));
  }
}
