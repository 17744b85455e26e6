package org.sairod.analysis.logic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.sairod.analysis.logic.automaton.Residual;

/**
 * For each recurring residual and each state, a lower bound on the weight of the runs on which the
 * formula comes out one way. Sweeps raise it toward the truth.
 */
final class Valuation {
  /** How weight passes from the successors to a state: as chance, or as mere possibility. */
  interface Weighing {
    /** For each state, the weight of {@code values} after the move at {@code step}. */
    double[] afterMove(double[] values, int step);

    /** A state's new value, when waiting in it changes nothing. By default, just its mean. */
    default double afterWaiting(int state, double[] values, double mean) {
      return mean;
    }
  }

  private final Product product;
  private final Weighing weighing;
  private final boolean truth;
  private Map<Residual, double[]> values = new HashMap<>();

  Valuation(Product product, Weighing weighing, boolean truth) {
    this.product = product;
    this.weighing = weighing;
    this.truth = truth;
    product.recurring().forEach(owed -> values.put(owed, new double[product.space().size()]));
  }

  double[] of(Residual owed) {
    return Objects.requireNonNull(values.get(owed));
  }

  /** Looks one move further ahead, and tells whether that changed anything. */
  boolean sweep() {
    Map<Residual, double[]> swept = earlier(product.recurring(), product.opening().size(), true);
    boolean changed =
        product.recurring().stream().anyMatch(owed -> !Arrays.equals(of(owed), swept.get(owed)));
    values = swept;
    return changed;
  }

  /** Goes back through the opening, to each state's value as a start. That ends the sweeps. */
  double[] atStart() {
    for (int step = product.opening().size() - 1; step >= 0; step--) {
      values = earlier(product.opening().get(step), step, false);
    }
    return of(product.start());
  }

  private Map<Residual, double[]> earlier(Set<Residual> layer, int step, boolean recurring) {
    Map<Residual, double[]> means = new HashMap<>();
    values.forEach((owed, later) -> means.put(owed, weighing.afterMove(later, step)));
    Map<Residual, double[]> earlier = new HashMap<>();
    for (Residual owed : layer) {
      product.monitor().checkCancelled();
      double[] made = new double[product.space().size()];
      for (int state = 0; state < made.length; state++) {
        int letter = product.letter(state);
        Residual left = owed.after(letter);
        if (left.isDecided()) {
          made[state] = left.isMet() == truth ? 1 : 0;
        } else if (recurring && product.isFinal(state)) {
          made[state] = left.isMetByRepeating(letter) == truth ? 1 : 0;
        } else {
          double mean = Objects.requireNonNull(means.get(left))[state];
          made[state] =
              (recurring && left.equals(owed))
                  ? weighing.afterWaiting(state, of(owed), mean)
                  : mean;
        }
      }
      earlier.put(owed, made);
    }
    return earlier;
  }
}
