package org.sairod.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.sairod.text.Numbers;

/**
 * How many people one case infects in a large group, in which nobody else has been infected yet.
 */
public final class Reproduction {
  private final Dynamics dynamics;
  private final boolean bedFree;

  /**
   * For each step of the rules' common cycle: the meetings, and the chance that a test finds a
   * case.
   */
  private final double[] meetings;

  private final double[] found;
  private final Map<Compartment, double[]> known = new HashMap<>();

  private Reproduction(Scenario scenario, Rule meetings, Rule tests, boolean bedFree) {
    dynamics = scenario.dynamics();
    this.bedFree = bedFree;
    int period =
        Stream.of(meetings, tests)
            .mapToInt(rule -> rule instanceof CycleRule cycle ? cycle.values().size() : 1)
            .distinct()
            .reduce(1, (x, y) -> x * y);
    this.meetings = IntStream.range(0, period).mapToDouble(meetings::valueAt).toArray();
    found =
        IntStream.range(0, period)
            .mapToDouble(
                step ->
                    dynamics.screening().sensitivity()
                        * Math.min(1, tests.valueAt(step) / scenario.population()))
            .toArray();
  }

  /**
   * R₀: with the usual meetings, no tests and no vaccine. It is infinite if a case infects for
   * ever.
   */
  public static double basic(Scenario scenario) {
    if (scenario.isLinked()) {
      return ofLinked(
          scenario,
          group -> Parameter.OMEGA.valueIn(group) * usualMeetings(group.meetings()),
          group -> meetingsWhileInfectious(group, 1));
    }
    return times(
        scenario.probabilities().get(Parameter.OMEGA),
        meetingsWhileInfectious(scenario, usualMeetings(scenario.meetings())));
  }

  /**
   * The number that is left with every rule at its strictest, and the vaccine at its final
   * coverage.
   */
  public static double underMeasures(Scenario scenario) {
    if (scenario.isLinked()) {
      return ofLinked(
          scenario,
          group ->
              Parameter.OMEGA.valueIn(group)
                  * unprotected(group)
                  * usualMeetings(strictest(group.meetings(), group.meetings().min())),
          group ->
              new Reproduction(
                      group,
                      new ConstantRule(1),
                      strictest(group.tests(), group.tests().max()),
                      group.beds() > 0)
                  .ofNewCase());
    }
    Reproduction strictest =
        new Reproduction(
            scenario,
            strictest(scenario.meetings(), scenario.meetings().min()),
            strictest(scenario.tests(), scenario.tests().max()),
            scenario.beds() > 0);

    return times(
        scenario.probabilities().get(Parameter.OMEGA) * unprotected(scenario),
        strictest.ofNewCase());
  }

  /** The meetings with no measures: a cycle's mean, and any other rule's highest value. */
  public static double usualMeetings(Rule rule) {
    return rule instanceof CycleRule cycle ? cycle.mean() : rule.max();
  }

  /**
   * The ω that gives this R₀ with so many meetings.
   *
   * @throws BadInputException if there is none
   */
  static double omegaFor(double basic, Scenario scenario, double meetings) {
    double most = meetingsWhileInfectious(scenario, meetings);
    if (basic > 0 && (most == 0 || Double.isInfinite(most))) {
      throw new BadInputException(
          Parameter.R0.key(),
          most == 0
              ? "nobody meets anybody while infectious, so R₀ is 0"
              : "a case is infectious for ever, so R₀ has no value",
          most == 0 ? "Raise the meetings first" : "Give the infectious a way to recover first");
    }
    if (basic > most * (1 + 1e-12)) {
      throw new BadInputException(
          Parameter.R0.key(),
          "an R₀ of "
              + Numbers.plain(basic)
              + " needs an infection chance ω of "
              + Numbers.significant(basic / most, 3)
              + ", which is above 1",
          "Raise the meetings to "
              + Numbers.count((long) Math.ceil(meetings * basic / most))
              + " or more, lengthen the infectious time, or lower R₀");
    }
    return basic == 0 ? 0 : Math.min(1, Double.parseDouble(Numbers.significant(basic / most, 6)));
  }

  /**
   * The linked scenario with every group's ω changed in proportion, so that it has this R₀ with so
   * many shared meetings.
   */
  static Scenario scaledTo(double basic, Scenario scenario, double meetings) {
    Scenario from =
        Parameter.OMEGA.valueIn(scenario) == 0 ? scenario.with(Parameter.OMEGA, 0.01) : scenario;
    double now = basic(from.with(Parameter.MEETINGS, meetings));
    double highest =
        from.parts().stream().mapToDouble(Parameter.OMEGA::valueIn).max().orElseThrow()
            * basic
            / now;
    if (basic > 0 && !(highest > 0 && highest <= 1)) {
      throw new BadInputException(
          Parameter.R0.key(),
          "no infection chance ω from 0 to 1 gives these groups an R₀ of " + Numbers.plain(basic),
          "Change the meetings or the infectious time, or lower R₀");
    }
    UnaryOperator<Scenario> scaled =
        each ->
            each.with(
                Parameter.OMEGA,
                basic == 0 ? 0 : inProportion(Parameter.OMEGA.valueIn(each), basic, now));
    return scaled.apply(from).toBuilder()
        .groups(from.groups().each(group -> group.withScenario(scaled.apply(group.scenario()))))
        .build();
  }

  /** An ω that moves in the proportion of {@code now} to {@code old}, to six digits. */
  public static double inProportion(double omega, double now, double old) {
    return Math.min(1, Double.parseDouble(Numbers.significant(omega * now / old, 6)));
  }

  private static double unprotected(Scenario scenario) {
    return 1 - Parameter.EFFICACY.valueIn(scenario) * Parameter.COVERAGE.valueIn(scenario);
  }

  /**
   * The spectral radius of the next-generation matrix, from how readily each group catches the
   * infection, and for how long its cases spread it.
   */
  private static double ofLinked(
      Scenario scenario,
      ToDoubleFunction<Scenario> catching,
      ToDoubleFunction<Scenario> spreading) {
    double[][] matrix = scenario.groups().shares();
    double[] catches = scenario.parts().stream().mapToDouble(catching).toArray();
    double[] spreads = scenario.parts().stream().mapToDouble(spreading).toArray();
    for (int g = 0; g < matrix.length; g++) {
      for (int h = 0; h < matrix.length; h++) {
        matrix[g][h] = times(catches[g] * matrix[g][h], spreads[h]);
      }
    }
    // Gelfand's formula, by squaring: it needs no eigenvalue to stand alone, as a power iteration
    // does.
    RealMatrix power = MatrixUtils.createRealMatrix(matrix);
    double logRadius = 0;
    for (double root = 1; root > 1e-12; root /= 2) {
      double norm = power.getNorm();
      if (norm == 0 || Double.isInfinite(norm)) {
        return norm;
      }
      logRadius += root * Math.log(norm);
      power = power.scalarMultiply(1 / norm);
      power = power.multiply(power);
    }
    return Math.exp(logRadius);
  }

  private static double meetingsWhileInfectious(Scenario scenario, double meetings) {
    return new Reproduction(scenario, new ConstantRule(meetings), new ConstantRule(0), true)
        .ofNewCase();
  }

  private static Rule strictest(Rule rule, double value) {
    return rule instanceof CycleRule ? rule : new ConstantRule(value);
  }

  /** A case is as likely to begin at one step of the cycle as at another. */
  private double ofNewCase() {
    return Arrays.stream(ahead(dynamics.contagion().flow().to())).sum() / meetings.length;
  }

  /**
   * The infectious meetings that a person in this compartment has yet to have, by the step of the
   * cycle.
   */
  private double[] ahead(Compartment compartment) {
    double[] ahead = known.get(compartment);
    if (ahead == null) {
      ahead = solve(compartment);
      known.put(compartment, ahead);
    }
    return ahead;
  }

  private double[] solve(Compartment compartment) {
    int period = meetings.length;
    double weight =
        compartment.is(Trait.INFECTIOUS) ? 1 : dynamics.contagion().keptMeetings(compartment);
    Exits exits = dynamics.exits(compartment);
    Optional<Exits> whenFound =
        dynamics
            .model()
            .only(Flow.Kind.DETECTION)
            .filter(flow -> flow.from().equals(compartment))
            .map(exits::whenFoundBy);
    double[] gains = new double[period];
    double[] stays = new double[period];
    double inOneCycle = 0;
    double leaves = 0;
    for (int step = 0; step < period; step++) {
      double missed = whenFound.isPresent() ? 1 - found[step] : 1;
      int next = (step + 1) % period;
      gains[step] =
          weight * meetings[step]
              + times(missed, onward(exits, next))
              + times(1 - missed, onward(whenFound.orElse(exits), next));
      stays[step] = Math.max(0, missed * (1 - exits.leaves(bedFree)));
      inOneCycle += times(1 - leaves, gains[step]);
      leaves += (1 - leaves) * (1 - missed + missed * exits.leaves(bedFree));
    }
    double[] ahead = new double[period];
    ahead[0] = inOneCycle == 0 ? 0 : inOneCycle / leaves;
    for (int step = period - 1; step > 0; step--) {
      ahead[step] = gains[step] + times(stays[step], ahead[(step + 1) % period]);
    }
    return ahead;
  }

  private double onward(Exits exits, int step) {
    return exits.ways().stream()
        .filter(way -> bedFree || !way.waits())
        .mapToDouble(way -> times(way.chance(), ahead(way.flow().to())[step]))
        .sum();
  }

  /** What never happens adds nothing, even if it would be without end. */
  private static double times(double chance, double value) {
    return chance == 0 ? 0 : chance * value;
  }
}
