package org.sairod.analysis.fit.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.sairod.model.BadInputException;
import org.sairod.model.Parameter;
import org.sairod.model.Scenario;
import org.sairod.model.ScenarioBuilder;

/**
 * The log-likelihood as a function of the unknowns' angles, at one precision. It remembers what it
 * has found.
 */
public final class Surface {
  /** Stands for counts that are impossible, which an optimiser cannot take as minus infinity. */
  public static final double FLOOR = -1e5;

  private static final double SHRINK = 0.98;

  private final Scenario scenario;
  private final List<Unknown> unknowns;
  private final ToDoubleFunction<Scenario> logLikelihood;
  private final Map<List<Double>, Guess> known = new LinkedHashMap<>();

  public Surface(
      Scenario scenario, List<Unknown> unknowns, ToDoubleFunction<Scenario> logLikelihood) {
    this.scenario = scenario;
    this.unknowns = unknowns;
    this.logLikelihood = logLikelihood;
  }

  public List<Unknown> unknowns() {
    return unknowns;
  }

  public Guess at(double... point) {
    List<Double> angles =
        Arrays.stream(point)
            .map(angle -> Math.max(0, Math.min(Unknown.LAST_ANGLE, angle)))
            .boxed()
            .toList();
    Guess guess = known.get(angles);
    if (guess == null) {
      int shrinkings = shrinkings(angles);
      // Beyond where exits add up to 1 it slopes back, so that a search finds its way in.
      guess =
          new Guess(
              angles,
              Math.max(
                  FLOOR, logLikelihood.applyAsDouble(scenario(angles, shrinkings)) - shrinkings));
      known.put(angles, guess);
    }
    return guess;
  }

  public List<Guess> guesses() {
    return List.copyOf(known.values());
  }

  /** With exits that add up to more than 1 scaled down until they do not. */
  public Scenario scenario(List<Double> angles) {
    return scenario(angles, shrinkings(angles));
  }

  /** Whether the exits take up all their room at these angles. */
  public boolean isAtJointLimit(List<Double> angles) {
    return shrinkings(
            angles.stream().map(angle -> Math.min(Unknown.LAST_ANGLE, 1.01 * angle)).toList())
        > 0;
  }

  private int shrinkings(List<Double> angles) {
    for (int times = 0; ; times++) {
      try {
        scenario(angles, times);
        return times;
      } catch (BadInputException overOne) {
        if (times > 500) {
          throw overOne;
        }
      }
    }
  }

  private Scenario scenario(List<Double> angles, int shrinkings) {
    ScenarioBuilder builder = scenario.toBuilder();
    for (int at = 0; at < unknowns.size(); at++) {
      Unknown unknown = unknowns.get(at);
      boolean exit =
          Parameter.named(unknown.key())
              .filter(each -> !scenario.probabilities().exitGroup(each).isEmpty())
              .isPresent();
      double value = unknown.at(angles.get(at)) * (exit ? Math.pow(SHRINK, shrinkings) : 1);
      unknown
          .setter()
          .accept(
              builder,
              BigDecimal.valueOf(value).round(new MathContext(6, RoundingMode.DOWN)).doubleValue());
    }
    return builder.build();
  }
}
