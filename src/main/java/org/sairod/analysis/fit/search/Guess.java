package org.sairod.analysis.fit.search;

import java.util.List;

/** Values of the unknowns, as angles, with their log-likelihood. */
public record Guess(List<Double> angles, double logLikelihood) {
  public Guess {
    angles = List.copyOf(angles);
  }

  public double[] point() {
    return angles.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
