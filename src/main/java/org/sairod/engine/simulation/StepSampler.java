package org.sairod.engine.simulation;

import java.util.function.DoubleConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.sairod.model.Dynamics;
import org.sairod.model.State;

/**
 * Draws one step of the law. It first draws how many people stir in each compartment, then where
 * they go. Threads may share one.
 */
final class StepSampler {
  private static final int INFECTIONS = 0;
  private static final int ASYMPTOMATIC = 1;
  private static final int TESTS = 2;
  private static final int SYMPTOMATIC = 3;
  private static final int HOSPITAL = 4;
  private static final int QUARANTINE = 5;

  /** Where something is likelier than this to stir, idle steps are too few to be worth skipping. */
  private static final double BUSY = 0.2;

  /** The ways out of I, which lack admission while the beds are full. */
  private record Illness(
      FixedChanceBinomial leaves, FixedChanceBinomial recovers, FixedChanceBinomial dies) {
    static Illness of(Dynamics.Symptomatic one, double asksForBed) {
      return new Illness(
          new FixedChanceBinomial(one.recovers() + one.dies() + asksForBed),
          FixedChanceBinomial.choosing(one.recovers(), one.dies() + asksForBed),
          FixedChanceBinomial.choosing(one.dies(), asksForBed));
    }
  }

  private final Dynamics dynamics;
  private final FixedChanceBinomial leavesA;
  private final FixedChanceBinomial sickensFromA;
  private final FixedChanceBinomial testWorks;
  private final Illness withBeds;
  private final Illness withoutBeds;
  private final FixedChanceBinomial leavesO;
  private final FixedChanceBinomial diesFromO;
  private final FixedChanceBinomial leavesQ;
  private final FixedChanceBinomial sickensFromQ;

  StepSampler(Dynamics dynamics) {
    this.dynamics = dynamics;
    Dynamics.Asymptomatic carrier = dynamics.asymptomatic();
    leavesA = new FixedChanceBinomial(carrier.sickens() + carrier.recovers());
    sickensFromA = FixedChanceBinomial.choosing(carrier.sickens(), carrier.recovers());
    testWorks = new FixedChanceBinomial(dynamics.sensitivity());
    withBeds = Illness.of(dynamics.symptomatic(), dynamics.symptomatic().asksForBed());
    withoutBeds = Illness.of(dynamics.symptomatic(), 0);
    Dynamics.Hospitalised patient = dynamics.hospitalised();
    leavesO = new FixedChanceBinomial(patient.dies() + patient.recovers());
    diesFromO = FixedChanceBinomial.choosing(patient.dies(), patient.recovers());
    Dynamics.Quarantined held = dynamics.quarantined();
    leavesQ = new FixedChanceBinomial(held.sickens() + held.recovers());
    sickensFromQ = FixedChanceBinomial.choosing(held.sickens(), held.recovers());
  }

  /**
   * The state one step on.
   *
   * @param refused hears of the requests for a bed that are refused. While every bed is taken they
   *     change nothing, so it hears their mean in place of a draw
   */
  State next(
      State from,
      double meetings,
      int tests,
      UniformRandomProvider random,
      DoubleConsumer refused) {
    refuseAll(from, 1, refused);
    int infected =
        Binomial.draw(
            from.s(),
            dynamics.infectionChance(from.a(), from.mixing(), meetings),
            random.nextDouble(),
            random);
    int leftA = leavesA.draw(from.a(), random);
    int leftI = illness(from).leaves().draw(from.i(), random);
    int leftO = leavesO.draw(from.o(), random);
    boolean eight = dynamics.eightCompartments();
    int workingTests = eight ? testWorks.draw(usefulTests(from, tests), random) : 0;
    int leftQ = eight ? leavesQ.draw(from.q(), random) : 0;
    return route(from, infected, leftA, workingTests, leftI, leftO, leftQ, random, refused);
  }

  /**
   * The state after the next step in which something stirs, however many idle steps come first. It
   * serves the steady state, which does not count steps.
   */
  State nextSkippingIdleSteps(
      State from,
      double meetings,
      int tests,
      UniformRandomProvider random,
      DoubleConsumer refused) {
    if (from.a() * leavesA.chance
            + from.i() * illness(from).leaves().chance
            + from.o() * leavesO.chance
        > BUSY) {
      return next(from, meetings, tests, random, refused);
    }
    int[] people = {from.s(), from.a(), usefulTests(from, tests), from.i(), from.o(), from.q()};
    double[] chances = {
      dynamics.infectionChance(from.a(), from.mixing(), meetings),
      leavesA.chance,
      testWorks.chance,
      illness(from).leaves().chance,
      leavesO.chance,
      leavesQ.chance
    };
    int[] stirred = new int[people.length];
    double[] byThen = chanceOfStirringByGroup(people, chances);
    double any = byThen[people.length - 1];
    refuseAll(from, 1 / any, refused);
    // The first group in which somebody stirs, given that somebody does; past the last if none can.
    int first = 0;
    for (double u = random.nextDouble() * any; first < people.length && byThen[first] <= u; ) {
      first++;
    }
    for (int k = first; k < people.length; k++) {
      double u = random.nextDouble();
      stirred[k] =
          k == first
              ? Binomial.drawPositive(people[k], chances[k], u, random)
              : Binomial.draw(people[k], chances[k], u, random);
    }
    return route(
        from,
        stirred[INFECTIONS],
        stirred[ASYMPTOMATIC],
        stirred[TESTS],
        stirred[SYMPTOMATIC],
        stirred[HOSPITAL],
        stirred[QUARANTINE],
        random,
        refused);
  }

  /** For each group, the chance that somebody stirs in it or in one before it. */
  private static double[] chanceOfStirringByGroup(int[] people, double[] chances) {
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

  /** A working test is one that would find an asymptomatic person, if it fell on one. */
  private State route(
      State from,
      int infected,
      int leftA,
      int workingTests,
      int leftI,
      int leftO,
      int leftQ,
      UniformRandomProvider random,
      DoubleConsumer refused) {
    int sick = sickensFromA.draw(leftA, random);
    int healed = illness(from).recovers().draw(leftI, random);
    int diedAtHome = illness(from).dies().draw(leftI - healed, random);
    int asking = leftI - healed - diedAtHome;
    int admitted = Math.min(asking, dynamics.beds() - from.o());
    if (asking > admitted) {
      refused.accept(asking - admitted);
    }
    int diedInBed = diesFromO.draw(leftO, random);
    int s = from.s() - infected;
    int a = from.a() + infected - leftA;
    int i = from.i() + sick - healed - diedAtHome - admitted;
    int r = from.r() + healed + leftO - diedInBed;
    int o = from.o() + admitted - leftO;
    int d = from.d() + diedAtHome + diedInBed;
    int recovering = leftA - sick;
    if (!dynamics.eightCompartments()) {
      return new State(s, a, i, r + recovering, o, d, 0, 0);
    }
    int sickInQ = sickensFromQ.draw(leftQ, random);
    int symptomless = from.a() - sick;
    int found =
        Hypergeometric.draw(
            from.undiagnosed(), symptomless, workingTests, random.nextDouble(), random);
    int foundRecovering =
        Hypergeometric.draw(symptomless, recovering, found, random.nextDouble(), random);
    return new State(
        s,
        a - (found - foundRecovering),
        i + sickInQ,
        r + leftQ - sickInQ,
        o,
        d,
        from.q() + found - leftQ,
        from.ra() + recovering - foundRecovering);
  }

  /** Counts the mean requests of so many steps, if every bed is taken. */
  void refuseAll(State state, double steps, DoubleConsumer refused) {
    if (state.o() == dynamics.beds() && state.i() > 0 && dynamics.symptomatic().asksForBed() > 0) {
      refused.accept(steps * dynamics.refusals(state.i(), state.o()));
    }
  }

  private Illness illness(State state) {
    return state.o() < dynamics.beds() ? withBeds : withoutBeds;
  }

  private static int usefulTests(State state, int tests) {
    return state.a() == 0 ? 0 : Math.min(tests, state.undiagnosed());
  }
}
