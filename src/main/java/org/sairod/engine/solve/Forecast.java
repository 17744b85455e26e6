package org.sairod.engine.solve;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sairod.engine.Method;
import org.sairod.engine.exact.ExactSolver;
import org.sairod.engine.exact.Pace;
import org.sairod.engine.exact.states.Cells;
import org.sairod.engine.exact.states.Heap;
import org.sairod.engine.exact.states.StateSpace;
import org.sairod.engine.exact.states.TooLargeException;
import org.sairod.model.Dynamics;
import org.sairod.model.Scenario;
import org.sairod.model.Trait;
import org.sairod.text.Numbers;

/**
 * What an exact solve will cost on a two-core laptop, usually to within a factor of two. It reads
 * no clock, so {@code auto} makes the same choice every time.
 */
public record Forecast(double seconds, double bytes) {
  /** Up to here, {@link Method#AUTO} solves exactly. */
  public static final double AUTO_SECONDS = 20;

  /** Beyond this, {@link Method#EXACT} is refused. */
  public static final double HOPELESS_SECONDS = 900;

  /** The tolerance at which a chance that is lost in its bound is sought again. */
  public static final double DIGITS_TOLERANCE = 2e-12;

  private static final double DIGITS_SECONDS = 0.05;
  private static final double SPARE_BYTES = 0.7 * Heap.SIZE;
  private static final double BASE_BYTES = 10e6;

  /** A product of powers of the measures in {@link #of}, fitted to 150 random scenarios. */
  private record PowerLaw(double factor, List<Double> powers) {
    double at(double[] logs) {
      return factor
          * Math.exp(
              IntStream.range(0, logs.length).mapToDouble(k -> powers.get(k) * logs[k]).sum());
    }
  }

  private static final PowerLaw SECONDS =
      new PowerLaw(8e-9, List.of(0.29, 1.12, 0.42, 0.78, 1.09, 0.98, 0.2, 1.23));
  private static final PowerLaw BYTES =
      new PowerLaw(6, List.of(0.54, 0.67, 0.34, 0.86, 0.89, 0.1, 0.0, 0.27));

  public static Forecast of(Scenario scenario, double tolerance) {
    Dynamics dynamics = scenario.dynamics();
    if (!Cells.fit(dynamics)) {
      return new Forecast(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    Pilot seen = new Pilot(scenario, dynamics);
    int n = dynamics.population();
    double digits = Math.max(1, -Math.log(tolerance));
    double[] logs =
        DoubleStream.of(
                StateSpace.backwardSize(dynamics),
                width(seen.infections() + seen.most(Trait.INFECTIOUS), n, digits),
                width(seen.most(Trait.IN_BED), dynamics.beds(), digits),
                width(seen.deaths(), n, digits),
                width(seen.most(Trait.QUARANTINED), dynamics.model().hasTests() ? n : 0, digits),
                seen.spreadingSteps() + 1,
                Math.min(Pace.SLOW_STAY, Pace.longestStay(dynamics)),
                digits)
            .map(Math::log)
            .toArray();
    int solves = ExactSolver.separateStarts(scenario);
    return new Forecast(solves * SECONDS.at(logs), BASE_BYTES + solves * BYTES.at(logs));
  }

  /** Whether the digits of a chance that is lost in its bound cost next to nothing to find. */
  public static boolean digitsAreCheap(Scenario scenario, double tolerance) {
    return tolerance > DIGITS_TOLERANCE
        && of(scenario, DIGITS_TOLERANCE).seconds() <= DIGITS_SECONDS;
  }

  /** How many values of a count the engine will carry, if the pilot saw it reach {@code peak}. */
  private static double width(int peak, int limit, double digits) {
    return 1 + Math.min(limit, peak + Math.sqrt(digits * (peak + 1)) / 2);
  }

  /** Why {@link Method#AUTO} would simulate, as a clause; empty if it would solve exactly. */
  public Optional<String> reasonToSimulate() {
    return obstacle(AUTO_SECONDS);
  }

  /** Throws {@link TooLargeException}, with advice, if an exact solve is hopeless. */
  public void requireWithinReach() {
    obstacle(HOPELESS_SECONDS)
        .ifPresent(
            reason -> {
              throw new TooLargeException(reason);
            });
  }

  private Optional<String> obstacle(double patience) {
    if (Double.isInfinite(seconds)) {
      return Optional.of("the group has too many states");
    }
    if (bytes > SPARE_BYTES) {
      return Optional.of(
          "it would need about "
              + Numbers.significant(bytes / 1e9, 2)
              + " GB of memory, and "
              + Numbers.significant(SPARE_BYTES / 1e9, 2)
              + " GB can be spared");
    }
    return seconds > patience
        ? Optional.of("it would take about " + Numbers.duration(seconds))
        : Optional.empty();
  }
}
