package org.sairod.analysis.policy.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A policy as a point in the plane of cost and risk. */
public interface Tradeoff {
  /** A price of risk so high that cost only breaks ties. */
  double SAFETY_FIRST = 1e13;

  double cost();

  double risk();

  /** What the search minimises at this price λ of risk. */
  default double penalty(double price) {
    return cost() + price * risk();
  }

  /** Two neighbours on the lower convex hull. */
  record Chord<T extends Tradeoff>(T cheap, T safe) {
    /** The price at which both ends are equally good. */
    public double price() {
      return Math.min(SAFETY_FIRST, (safe.cost() - cheap.cost()) / (cheap.risk() - safe.risk()));
    }

    public double area() {
      return (safe.cost() - cheap.cost()) * (cheap.risk() - safe.risk());
    }

    /** Whether {@code point} lies under the chord by more than this share of its penalty. */
    public boolean isUndercutBy(Tradeoff point, double share) {
      return point.penalty(price()) < cheap.penalty(price()) * (1 - share);
    }
  }

  static <T extends Tradeoff> Optional<T> cheapestWithin(Collection<T> points, double cap) {
    return points.stream().filter(point -> point.risk() <= cap).min(byCost());
  }

  /** The points that no other beats on both counts, from the cheapest to the safest. */
  static <T extends Tradeoff> List<T> efficient(Collection<T> points) {
    List<T> front = new ArrayList<>();
    for (T point : points.stream().sorted(byCost()).toList()) {
      // Rounding alone can put a dearer point lower, by its last digits.
      if (front.isEmpty() || point.risk() < front.get(front.size() - 1).risk() * (1 - 1e-9)) {
        front.add(point);
      }
    }
    return front;
  }

  /** The sides of the lower convex hull, from the cheapest to the safest. */
  static <T extends Tradeoff> List<Chord<T>> hull(Collection<T> points) {
    List<Chord<T>> sides = new ArrayList<>();
    List<T> front = efficient(points);
    for (int index = 1; index < front.size(); index++) {
      Chord<T> side = new Chord<>(front.get(index - 1), front.get(index));
      while (!sides.isEmpty() && sides.get(sides.size() - 1).price() >= side.price()) {
        side = new Chord<>(sides.remove(sides.size() - 1).cheap(), side.safe());
      }
      sides.add(side);
    }
    return sides;
  }

  /** The side of the hull whose cheap end breaks the cap and whose safe end keeps it. */
  static <T extends Tradeoff> Optional<Chord<T>> across(Collection<T> points, double cap) {
    return hull(points).stream()
        .filter(side -> side.cheap().risk() > cap && side.safe().risk() <= cap)
        .findFirst();
  }

  private static Comparator<Tradeoff> byCost() {
    return Comparator.comparingDouble(Tradeoff::cost).thenComparingDouble(Tradeoff::risk);
  }
}
