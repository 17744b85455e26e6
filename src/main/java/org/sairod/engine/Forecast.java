package org.sairod.engine;

import java.util.Optional;
import org.sairod.engine.exact.Heap;
import org.sairod.engine.exact.StateSpace;
import org.sairod.engine.exact.TooLargeException;
import org.sairod.model.Dynamics;
import org.sairod.model.Numbers;
import org.sairod.model.Scenario;

/**
 * What an exact solve will cost on a two-core laptop, to within a factor of about three. It reads
 * no clock, so {@code auto} makes the same choice every time.
 */
public record Forecast(double seconds, double bytes) {
  /** Up to here, {@link Method#AUTO} solves exactly. */
  public static final double AUTO_SECONDS = 20;

  /** Beyond this, {@link Method#EXACT} is refused. */
  public static final double HOPELESS_SECONDS = 900;

  public static Forecast of(Scenario scenario, double tolerance) {
    Dynamics dynamics = scenario.dynamics();
    if (!TooLargeException.isIndexable(dynamics)) {
      return new Forecast(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    double size = StateSpace.backwardSize(dynamics);
    return new Forecast(1e-7 * size, 2e7 + 8 * StateSpace.count(dynamics));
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
    if (bytes > 0.7 * Heap.SIZE) {
      return Optional.of(
          "it would need about "
              + Numbers.significant(bytes / 1e9, 2)
              + " GB of memory, and "
              + Numbers.significant(Heap.SIZE / 1e9, 2)
              + " GB is available");
    }
    return seconds > patience ? Optional.of("it would take about " + duration()) : Optional.empty();
  }

  private String duration() {
    if (seconds < 120) {
      return Numbers.significant(seconds, 1) + " seconds";
    }
    return seconds < 7200
        ? Numbers.significant(seconds / 60, 1) + " minutes"
        : Numbers.significant(seconds / 3600, 1) + " hours";
  }
}
