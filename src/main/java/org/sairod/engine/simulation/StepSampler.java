package org.sairod.engine.simulation;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.sairod.model.Counts;
import org.sairod.model.Dynamics;
import org.sairod.model.Flow;
import org.sairod.model.Model;
import org.sairod.model.MutableCounts;
import org.sairod.model.Policy;
import org.sairod.model.Trait;
import org.sairod.model.Ward;

/**
 * Draws one step of any model's law. It first draws how many stir in each source of change, and
 * then where they go. The sources are the susceptible, each compartment with exits, and the tests
 * that would find a case if they fell on one. It is for one thread, since it draws in place; {@link
 * #StepSampler(StepSampler)} gives another thread its own.
 */
final class StepSampler {
  /** Where something is likelier than this to stir, idle steps are too few to be worth skipping. */
  private static final double BUSY = 0.2;

  private static final int SUSCEPTIBLE = 0;
  private static final int FIRST_EXITS = 1;

  /** A flow by the indices of its compartments. Both are −1 if the model has no such flow. */
  private record Move(int from, int to) {
    static Move of(Optional<Flow> flow) {
      return flow.map(it -> new Move(it.from().index(), it.to().index())).orElse(new Move(-1, -1));
    }
  }

  private final Dynamics dynamics;
  private final Ward ward;
  private final InfectionChances chances;
  private final ExitSampler[] withBed;
  private final ExitSampler[] withoutBed;
  private final FixedChanceBinomial testWorks;
  private final Move infection;
  private final Move detection;
  private final Move fromWaiting;
  private final Move vaccination;

  /** By source. The tests are the last. */
  private final int[] stirred;

  private double refusals;

  StepSampler(Dynamics dynamics) {
    this.dynamics = dynamics;
    Model model = dynamics.model();
    ward = dynamics.ward();
    chances = new InfectionChances(dynamics);
    withBed = exitSamplers(dynamics, true);
    withoutBed = exitSamplers(dynamics, false);
    testWorks = new FixedChanceBinomial(dynamics.screening().sensitivity());
    infection = Move.of(model.only(Flow.Kind.INFECTION));
    detection = Move.of(model.only(Flow.Kind.DETECTION));
    fromWaiting = Move.of(ward.fromWaiting());
    vaccination = Move.of(model.only(Flow.Kind.VACCINATION));
    stirred = new int[FIRST_EXITS + withBed.length + 1];
  }

  /** Shares the tables that the other has filled. */
  StepSampler(StepSampler other) {
    dynamics = other.dynamics;
    ward = other.ward;
    chances = other.chances;
    withBed = other.withBed;
    withoutBed = other.withoutBed;
    testWorks = other.testWorks;
    infection = other.infection;
    detection = other.detection;
    fromWaiting = other.fromWaiting;
    vaccination = other.vaccination;
    stirred = other.stirred.clone();
  }

  private static ExitSampler[] exitSamplers(Dynamics dynamics, boolean bedFree) {
    return dynamics.exits().stream()
        .map(exits -> new ExitSampler(exits, bedFree))
        .toArray(ExitSampler[]::new);
  }

  /**
   * The requests for a bed that were refused since the last call. Those of a step with no free bed
   * count by their mean.
   */
  double takeRefusals() {
    double counted = refusals;
    refusals = 0;
    return counted;
  }

  /** In the last step that it drew. */
  int newlyInfected() {
    return stirred[SUSCEPTIBLE];
  }

  /** Moves the counts one step on, under a policy that has read them. */
  void next(MutableCounts counts, Policy policy, int step, StepRandom random) {
    int free = ward.freeBeds(counts);
    refuseAll(counts, free, 1);
    ExitSampler[] exits = free > 0 ? withBed : withoutBed;
    stirred[SUSCEPTIBLE] = infections(counts, policy, step, random);
    for (int k = 0; k < exits.length; k++) {
      int people = counts.count(exits[k].from);
      stirred[FIRST_EXITS + k] =
          people == 0
              ? 0
              : exits[k].leaves.draw(people, random.of(exits[k].from, StepRandom.Draw.LEAVING));
    }
    int tests = usefulTests(counts, policy, step, random);
    stirred[stirred.length - 1] = tests == 0 ? 0 : testWorks.draw(tests, random);
    route(counts, free, random);
    double vaccinated = dynamics.forcing().vaccinated(step);
    if (vaccinated > 0) {
      random.of(vaccination.from, StepRandom.Draw.VACCINATION);
      counts.move(
          vaccination.from,
          vaccination.to,
          Binomial.draw(counts.count(vaccination.from), vaccinated, random.nextDouble(), random));
    }
  }

  /**
   * As {@link #next}, but it may skip any number of steps in which nothing stirs. It serves the
   * steady state, which does not count steps, and needs a law that stays as it is while the counts
   * do.
   */
  void nextSkippingIdleSteps(MutableCounts counts, Policy policy, int step, StepRandom random) {
    int free = ward.freeBeds(counts);
    ExitSampler[] exits = free > 0 ? withBed : withoutBed;
    double expected = 0;
    for (ExitSampler each : exits) {
      expected += counts.count(each.from) * each.leaves.chance;
    }
    if (expected > BUSY || dynamics.contagion().isRandom() || dynamics.screening().isRandom()) {
      next(counts, policy, step, random);
      return;
    }
    int last = stirred.length - 1;
    int[] people = new int[stirred.length];
    double[] stirs = new double[stirred.length];
    people[SUSCEPTIBLE] = counts.count(infection.from);
    stirs[SUSCEPTIBLE] = chances.in(counts, policy.meetings().valueAt(step, counts), 0);
    for (int k = 0; k < exits.length; k++) {
      people[FIRST_EXITS + k] = counts.count(exits[k].from);
      stirs[FIRST_EXITS + k] = exits[k].leaves.chance;
    }
    people[last] = usefulTests(counts, policy, step, random);
    stirs[last] = testWorks.chance;
    double[] byThen = chanceOfStirringBySource(people, stirs);
    refuseAll(counts, free, 1 / byThen[last]);
    // The first source in which somebody stirs, given that somebody does; past the last if none
    // can.
    int first = 0;
    for (double u = random.of(infection.from, StepRandom.Draw.LEAVING).nextDouble() * byThen[last];
        first <= last && byThen[first] <= u; ) {
      first++;
    }
    Arrays.fill(stirred, 0);
    for (int k = first; k <= last; k++) {
      double u = random.nextDouble();
      stirred[k] =
          k == first
              ? Binomial.drawPositive(people[k], stirs[k], u, random)
              : Binomial.draw(people[k], stirs[k], u, random);
    }
    route(counts, free, random);
  }

  /** Whoever still waits for a bed in a final state goes on asking for ever. */
  void stayForEver(Counts state) {
    refuseAll(state, ward.freeBeds(state), Double.POSITIVE_INFINITY);
  }

  /** Counts the mean requests of so many steps, if every bed is taken. */
  private void refuseAll(Counts state, int free, double steps) {
    double asking = free == 0 ? ward.refusals(state) : 0;
    if (asking > 0) {
      refusals += steps * asking;
    }
  }

  private int infections(Counts state, Policy policy, int step, StepRandom random) {
    int people = state.count(infection.from);
    if (people == 0) {
      return 0;
    }
    double luck = random.of(infection.from, StepRandom.Draw.LEAVING).nextDouble();
    double meetings =
        drawn(policy.meetings().valueAt(step, state), dynamics.contagion().isRandom(), random);
    return Binomial.draw(
        people, chances.in(state, meetings, dynamics.forcing().imported(step)), luck, random);
  }

  /** Leaves {@code random} at the tests' stream, unless there is nobody to find. */
  private int usefulTests(Counts state, Policy policy, int step, StepRandom random) {
    if (detection.from < 0 || state.count(detection.from) == 0) {
      return 0;
    }
    double ordered =
        drawn(
            policy.tests().valueAt(step, state),
            dynamics.screening().isRandom(),
            random.of(detection.from, StepRandom.Draw.TESTS));
    return Math.min(state.count(Trait.TESTED), (int) ordered);
  }

  private static double drawn(double mean, boolean isRandom, StepRandom random) {
    return isRandom && mean > 0 ? PoissonSampler.of(random, mean).sample() : mean;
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

  /** All that it reads of the counts, it reads before anybody moves. */
  private void route(MutableCounts counts, int free, StepRandom random) {
    int working = stirred[stirred.length - 1];
    int findable = working == 0 ? 0 : counts.count(detection.from);
    int pool = working == 0 ? 0 : counts.count(Trait.TESTED);
    counts.move(infection.from, infection.to, stirred[SUSCEPTIBLE]);
    ExitSampler[] exits = free > 0 ? withBed : withoutBed;
    int asking = 0;
    for (int k = 0; k < exits.length; k++) {
      ExitSampler source = exits[k];
      int leaving = stirred[FIRST_EXITS + k];
      if (working > 0 && source.from == detection.from) {
        source.routeTested(
            findable,
            leaving,
            working,
            pool,
            detection.to,
            random.of(source.from, StepRandom.Draw.WAYS),
            counts);
      } else if (leaving > 0) {
        asking += source.route(leaving, random.of(source.from, StepRandom.Draw.WAYS), counts);
      }
    }
    if (asking > free) {
      counts.move(fromWaiting.to, fromWaiting.from, asking - free);
      refusals += free > 0 ? asking - free : 0;
    }
  }
}
