package org.sairod.analysis.fit.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.sairod.model.Scenario;

/**
 * Profile-likelihood intervals: how far one unknown can go, with the others doing their best,
 * before the log-likelihood has fallen by 1.92.
 */
public final class Profile {
  /** Half the 95th percentile of χ² with one degree of freedom. */
  public static final double DROP = 1.920729410347062;

  private static final double Z = Math.sqrt(2 * DROP);
  private static final int MOST_TRIES = 14;
  private static final Climb OTHERS = new Climb(0.1, 0.02);

  /**
   * One end of an interval. It is {@code open} if the likelihood has not fallen far enough at the
   * edge of the range.
   */
  public record End(Guess guess, boolean open) {}

  private final Surface rough;
  private final Surface fine;
  private final Guess best;
  private final double roughTop;
  private final double slack;

  /**
   * Finds its way on the {@code rough} surface, and ends on the {@code fine} one, of which {@code
   * best} is the top.
   *
   * @param slack how far from the drop an end's log-likelihood may be
   */
  public Profile(Surface rough, Surface fine, Guess best, double slack) {
    this.rough = rough;
    this.fine = fine;
    this.best = best;
    this.slack = slack;
    roughTop = rough.at(best.point()).logLikelihood();
  }

  /**
   * Finds one end of an interval.
   *
   * @param path hears of each point of the profile, with its height as a difference from the top
   */
  public End end(int unknown, int side, Consumer<Guess> path) {
    double centre = best.angles().get(unknown);
    double room = side < 0 ? centre : Unknown.LAST_ANGLE - centre;
    if (room == 0) {
      return new End(best, true);
    }
    // The root of twice the fall grows about in proportion to the distance.
    double inside = 0;
    double insideRoot = 0;
    double outside = Double.NaN;
    double outsideRoot = 0;
    double distance = Math.min(room, Math.max(0.02, 0.25 * Math.min(centre, 0.7)));
    Guess guess = best;
    double bias = 0;
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      double[] point = guess.logLikelihood() > Surface.FLOOR ? guess.point() : best.point();
      point[unknown] = centre + side * distance;
      guess = OTHERS.from(rough, point, unknown, Guess::logLikelihood);
      double fall = roughTop - guess.logLikelihood() + bias;
      if (Math.abs(fall - DROP) < 0.05 && bias == 0 && !rough.equals(fine)) {
        bias = best.logLikelihood() - fine.at(guess.point()).logLikelihood() - fall;
        fall += bias;
      }
      path.accept(new Guess(guess.angles(), -fall));
      if (Math.abs(fall - DROP) <= slack || (fall < DROP && distance == room)) {
        return new End(guess, fall < DROP - slack);
      }
      double root = Math.sqrt(2 * Math.max(0, Math.min(fall, 10 * DROP)));
      if (fall < DROP) {
        inside = distance;
        insideRoot = root;
      } else {
        outside = distance;
        outsideRoot = root;
      }
      distance =
          Math.abs(root - Z) < 0.1 || Double.isNaN(outside)
              ? Math.min(room, distance * Math.min(3, Z / Math.max(root, 1e-9)))
              : inside
                  + (outside - inside)
                      * Math.max(0.1, Math.min(0.9, (Z - insideRoot) / (outsideRoot - insideRoot)));
      distance = distance >= outside ? (inside + outside) / 2 : distance;
    }
    return new End(guess, false);
  }

  /**
   * The least and the greatest of a figure of the scenario, among the guesses that the intervals
   * allow.
   */
  public DoubleSummaryStatistics range(ToDoubleFunction<Scenario> figure, List<End> ends) {
    ToDoubleFunction<Guess> value = guess -> figure.applyAsDouble(rough.scenario(guess.angles()));
    List<Guess> allowed = new ArrayList<>(List.of(best));
    ends.forEach(end -> allowed.add(end.guess()));
    boolean varies = allowed.stream().mapToDouble(value).distinct().count() > 1;
    for (int side = -1; side <= 1 && varies && best.angles().size() > 1; side += 2) {
      int sign = side;
      ToDoubleFunction<Guess> gain =
          guess -> sign * Math.log(Math.max(1e-9, Math.min(1e9, value.applyAsDouble(guess))));
      Guess furthest = Collections.max(allowed, Comparator.comparingDouble(gain));
      new Climb(0.15, 0.005)
          .from(
              rough,
              furthest.point(),
              -1,
              guess ->
                  10 * gain.applyAsDouble(guess)
                      - 25
                          * Math.pow(
                              Math.max(0, roughTop - DROP + 0.03 - guess.logLikelihood()), 2));
    }
    rough.guesses().stream()
        .filter(guess -> guess.logLikelihood() >= roughTop - DROP && best.angles().size() > 1)
        .forEach(allowed::add);
    return allowed.stream().mapToDouble(value).summaryStatistics();
  }
}
