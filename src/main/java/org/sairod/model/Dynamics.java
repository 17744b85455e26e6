package org.sairod.model;

import static org.sairod.model.Parameter.ALPHA;
import static org.sairod.model.Parameter.BETA;
import static org.sairod.model.Parameter.DELTA;
import static org.sairod.model.Parameter.GAMMA;
import static org.sairod.model.Parameter.IOTA;
import static org.sairod.model.Parameter.MU;
import static org.sairod.model.Parameter.OMEGA;
import static org.sairod.model.Parameter.PSI;
import static org.sairod.model.Parameter.SIGMA;
import static org.sairod.model.Parameter.UPSILON;
import static org.sairod.model.Parameter.XI;

import java.util.Arrays;

/** The law of one step apart from the commands, in the form that every engine uses. */
public final class Dynamics {

  /** What one asymptomatic person does who is not found by a test. */
  public record Asymptomatic(double sickens, double recovers, double stays) {}

  /** What one symptomatic person does. */
  public record Symptomatic(double recovers, double dies, double asksForBed, double stays) {}

  /** What one person in hospital does. */
  public record Hospitalised(double dies, double recovers, double stays) {}

  /** What one quarantined person does. */
  public record Quarantined(double sickens, double recovers, double stays) {}

  private final int population;
  private final int beds;
  private final boolean eightCompartments;
  private final double omega;
  private final double gamma;
  private final Asymptomatic asymptomatic;
  private final Symptomatic symptomatic;
  private final Hospitalised hospitalised;
  private final Quarantined quarantined;

  /** With six compartments nobody may be tested, and Ra is counted in R. */
  public Dynamics(int population, int beds, Probabilities p, boolean eightCompartments) {
    this.population = population;
    this.beds = beds;
    this.eightCompartments = eightCompartments;
    omega = p.get(OMEGA);
    gamma = p.get(GAMMA);
    asymptomatic = new Asymptomatic(p.get(DELTA), p.get(BETA), p.stay(BETA.exitGroup()));
    symptomatic = new Symptomatic(p.get(MU), p.get(ALPHA), p.get(PSI), p.stay(MU.exitGroup()));
    hospitalised = new Hospitalised(p.get(SIGMA), p.get(XI), p.stay(XI.exitGroup()));
    quarantined = new Quarantined(p.get(IOTA), p.get(UPSILON), p.stay(IOTA.exitGroup()));
  }

  /** The chance of one outcome given that it or one of the others happens; 0 if none can. */
  public static double share(double outcome, double others) {
    return outcome == 0 ? 0 : outcome / (outcome + others);
  }

  public int population() {
    return population;
  }

  public int beds() {
    return beds;
  }

  public boolean eightCompartments() {
    return eightCompartments;
  }

  /** γ, the chance that a tested asymptomatic person is positive. */
  public double sensitivity() {
    return gamma;
  }

  public Asymptomatic asymptomatic() {
    return asymptomatic;
  }

  public Symptomatic symptomatic() {
    return symptomatic;
  }

  public Hospitalised hospitalised() {
    return hospitalised;
  }

  public Quarantined quarantined() {
    return quarantined;
  }

  /** The chance g = 1 − (1 − ωA / mixing)^M that one susceptible person is infected in a step. */
  public double infectionChance(int a, int mixing, double meetings) {
    if (a == 0 || meetings == 0) {
      return 0;
    }
    return -Math.expm1(meetings * Math.log1p(-omega * a / mixing));
  }

  /**
   * Whether nobody can ever move again, at {@code step} or later. Before the policy is stationary
   * the answer errs toward no.
   */
  public boolean isFinal(State state, Policy policy, int step) {
    if (careCanMove(state.i(), state.o(), state.q())) {
      return false;
    }
    if (state.a() == 0) {
      return true;
    }
    if (asymptomatic.sickens() + asymptomatic.recovers() > 0) {
      return false;
    }
    boolean infects = state.s() > 0 && omega > 0 && canBePositive(policy.meetings(), step, state);
    return !infects && !(gamma > 0 && canBePositive(policy.tests(), step, state));
  }

  /** The chance that the state changes in one step, accurate however small it is. */
  public double chanceOfAnyMove(State state, double meetings, int tests) {
    double[] positives = Chances.positives(state.undiagnosed(), state.a(), tests, gamma);
    double admitted = state.o() < beds ? symptomatic.asksForBed() : 0;
    double logOfNoMove =
        logOfNone(state.s(), infectionChance(state.a(), state.mixing(), meetings))
            + logOfNone(1, Arrays.stream(positives).skip(1).sum())
            + logOfNone(state.a(), asymptomatic.sickens() + asymptomatic.recovers())
            + logOfNone(state.i(), symptomatic.recovers() + symptomatic.dies() + admitted)
            + logOfNone(state.o(), hospitalised.dies() + hospitalised.recovers())
            + logOfNone(state.q(), quarantined.sickens() + quarantined.recovers());
    return -Math.expm1(logOfNoMove);
  }

  private static double logOfNone(int people, double chance) {
    return people == 0 ? 0 : people * Math.log1p(-Math.min(1, chance));
  }

  /** The expected requests for a bed that are refused in one step. */
  public double refusals(int i, int o) {
    int free = beds - o;
    double asks = symptomatic.asksForBed();
    if (free == 0 || i <= free) {
      return free == 0 ? i * asks : 0;
    }
    double[] asking = Chances.binomial(i, asks, 1 - asks);
    double refused = 0;
    for (int count = free + 1; count <= i; count++) {
      refused += (count - free) * asking[count];
    }
    return refused;
  }

  /** Whether anyone in I, O or Q has a way out. */
  public boolean careCanMove(int i, int o, int q) {
    double admitted = o < beds ? symptomatic.asksForBed() : 0;
    return (i > 0 && symptomatic.recovers() + symptomatic.dies() + admitted > 0)
        || (o > 0 && hospitalised.dies() + hospitalised.recovers() > 0)
        || (q > 0 && quarantined.sickens() + quarantined.recovers() > 0);
  }

  private static boolean canBePositive(Rule rule, int step, State state) {
    return (step >= rule.stationaryFrom() ? rule.valueAt(step, state) : rule.max()) > 0;
  }
}
