package org.sairod.chart;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.sairod.engine.Accuracy;

/**
 * How a figure's values were found. Every exported picture and table carries it.
 *
 * @param method the method and its error, or empty where there is nothing to say
 * @param estimate whether any value is simulated, which the figure then says prominently
 */
public record Basis(String method, boolean estimate) {
  public static final Basis NONE = new Basis("", false);

  public static Basis of(Accuracy accuracy) {
    return new Basis(accuracy.describe(), accuracy instanceof Accuracy.Simulated);
  }

  /** What holds for all of these results: the largest bound, and the fewest runs. */
  public static Basis of(Collection<? extends Accuracy> all) {
    Optional<Accuracy.Exact> exact =
        all.stream()
            .filter(Accuracy.Exact.class::isInstance)
            .map(Accuracy.Exact.class::cast)
            .max(Comparator.comparingDouble(Accuracy.Exact::errorBound));
    Optional<Accuracy.Simulated> simulated =
        all.stream()
            .filter(Accuracy.Simulated.class::isInstance)
            .map(Accuracy.Simulated.class::cast)
            .min(Comparator.comparingInt(Accuracy.Simulated::runs));
    if (exact.isPresent() && simulated.isPresent()) {
      return new Basis(
          "In part: " + simulated.get().describe() + ". The rest: " + exact.get().describe(), true);
    }
    return simulated.map(Basis::of).or(() -> exact.map(Basis::of)).orElse(NONE);
  }
}
