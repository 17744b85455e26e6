package org.sairod.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The law of one step's infections. */
public final class Contagion {
  /** A Poisson draw's rarer values are left out. Together they weigh less than one rounding. */
  private static final double RAREST_MEETINGS = 1e-21;

  private final Model model;
  private final Flow flow;
  private final double perMeeting;
  private final boolean random;

  /** Those who keep a share of their meetings that is above 0, and the shares. */
  private final Compartment[] keeping;

  private final double[] kept;

  Contagion(Model model, ToDoubleFunction<Parameter> chance, boolean random) {
    this.model = model;
    this.random = random;
    flow = model.only(Flow.Kind.INFECTION).orElseThrow();
    perMeeting = chance.applyAsDouble(flow.chance());
    ToDoubleFunction<Compartment> share =
        each -> model.keptMeetings(each).map(chance::applyAsDouble).orElse(0.0);
    keeping =
        model.compartments().stream()
            .filter(each -> share.applyAsDouble(each) > 0)
            .toArray(Compartment[]::new);
    kept = Stream.of(keeping).mapToDouble(share).toArray();
  }

  public Flow flow() {
    return flow;
  }

  /** Whether the step's meetings are a Poisson draw, whose mean is the rule's value. */
  public boolean isRandom() {
    return random;
  }

  /** The share of their meetings that people keep who do not mix. They infect in all of them. */
  public double keptMeetings(Compartment compartment) {
    int at = List.of(keeping).indexOf(compartment);
    return at < 0 ? 0 : kept[at];
  }

  /** Those whose people can infect. */
  public List<Compartment> sources() {
    return model.compartments().stream()
        .filter(each -> each.is(Trait.INFECTIOUS) || keptMeetings(each) > 0)
        .toList();
  }

  public Contact contact(Counts state, double meetings, double imported) {
    double partly = 0;
    for (int k = 0; k < keeping.length; k++) {
      partly += kept[k] * state.count(keeping[k]);
    }
    return new Contact(
        state.count(Trait.INFECTIOUS) + partly,
        state.count(Trait.MIXES) + partly,
        meetings,
        imported);
  }

  /** The share of the meetings with this group that are with somebody infectious. */
  public double prevalence(Counts state) {
    Contact contact = contact(state, 0, 0);
    return contact.infectious() == 0 ? 0 : contact.infectious() / contact.mixing();
  }

  /** The chance that a meeting with somebody infectious infects. */
  public double perMeeting() {
    return perMeeting;
  }

  /**
   * One person's chance 1 − (1 − η)(1 − ω · infectious / mixing)^M, once the meetings are drawn.
   */
  public double chance(Contact contact) {
    if (contact.infectious() == 0 || contact.meetings() == 0) {
      return contact.imported();
    }
    double inside =
        -Math.expm1(
            contact.meetings() * Math.log1p(-perMeeting * contact.infectious() / contact.mixing()));
    return inside + contact.imported() * (1 - inside);
  }

  /**
   * For each number of susceptible people, the chances that 0, 1, … of them are infected. A row may
   * end early.
   */
  public IntFunction<double[]> law(Contact contact) {
    if (!random || contact.infectious() == 0) {
      double chance = chance(contact);
      return people ->
          chance == 0 ? new double[] {1} : Chances.binomial(people, chance, 1 - chance);
    }
    Chances.Stretch meetings = Chances.poisson(contact.meetings(), RAREST_MEETINGS);
    double[] given = new double[meetings.chances().length];
    Arrays.setAll(given, k -> chance(contact.withMeetings(meetings.first() + k)));
    return people -> mixture(people, meetings.chances(), given);
  }

  /** How many terms a chance of the {@link #law} sums, which its rounding error follows. */
  public int terms(double meetings) {
    return random ? Chances.poisson(meetings, RAREST_MEETINGS).chances().length : 0;
  }

  /**
   * The logarithm of the chance that none of these people is infected, accurate however near 0 it
   * is.
   */
  double logOfNone(int people, Contact contact) {
    if (people == 0) {
      return 0;
    }
    return random
        ? Math.log1p(-Math.min(1, Arrays.stream(law(contact).apply(people)).skip(1).sum()))
        : people * Math.log1p(-chance(contact));
  }

  private static double[] mixture(int people, double[] weights, double[] chances) {
    double[] sum = new double[people + 1];
    double[] row = new double[people + 1];
    for (int k = 0; k < weights.length; k++) {
      Chances.binomial(people, chances[k], 1 - chances[k], row);
      for (int infected = 0; infected <= people; infected++) {
        sum[infected] += weights[k] * row[infected];
      }
    }
    return sum;
  }
}
