package org.sairod.analysis.policy.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What is proven of every policy within the goal's ranges, even one that sees the asymptomatic: its
 * cost is on or above each of these lines.
 *
 * @param unavoidable what the fewest tests cost, which the lines leave out
 */
public record LowerBound(double unavoidable, List<Tangent> tangents) {

  /** The line through {@code risk} and {@code cost} whose slope is minus {@code price}. */
  public record Tangent(double price, double cost, double risk) {
    double costAt(double other) {
      return cost + price * (risk - other);
    }
  }

  public LowerBound {
    tangents = tangents.stream().sorted(Comparator.comparingDouble(Tangent::price)).toList();
  }

  /** No policy whose risk is at most {@code risk} costs less. */
  public double costAt(double risk) {
    return unavoidable
        + tangents.stream().mapToDouble(line -> line.costAt(risk)).reduce(0, Math::max);
  }

  /** The risks at which {@link #costAt} has its corners and ends, falling. */
  public List<Double> corners() {
    List<Double> corners = new ArrayList<>();
    for (int index = 0; index < tangents.size(); index++) {
      Tangent line = tangents.get(index);
      if (index == 0) {
        corners.add(line.risk());
      } else if (line.price() > tangents.get(index - 1).price()) {
        Tangent flatter = tangents.get(index - 1);
        double gap = line.cost() - flatter.costAt(line.risk());
        corners.add(line.risk() + gap / (line.price() - flatter.price()));
      }
      if (index == tangents.size() - 1) {
        corners.add(line.risk());
      }
    }
    return corners.stream()
        .map(risk -> Math.max(0, risk))
        .distinct()
        .sorted(Comparator.reverseOrder())
        .toList();
  }
}
