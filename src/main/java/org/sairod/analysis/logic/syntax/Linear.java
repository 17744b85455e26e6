package org.sairod.analysis.logic.syntax;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sairod.model.Compartment;
import org.sairod.model.Sairod;
import org.sairod.model.State;

/**
 * A positive multiple of a linear term, with whole weights. Nearly every comparison is linear, and
 * its sign then takes a few machine products where fractions would allocate.
 */
final class Linear {
  private static final List<Compartment> COMPARTMENTS = Sairod.MODEL.compartments();
  private static final int CONSTANT = COMPARTMENTS.size();

  /** Counts have at most 27 bits, so the weighted sum fits a long. */
  private static final int WEIGHT_BITS = 34;

  /** By compartment, and then the constant. */
  private final long[] weights;

  private final Compartment[] terms;

  private Linear(long[] weights) {
    this.weights = weights;
    terms =
        COMPARTMENTS.stream()
            .filter(each -> weights[each.index()] != 0)
            .toArray(Compartment[]::new);
  }

  /** Empty if the term is not linear, or its weights are too long. */
  static Optional<Linear> of(Term term) {
    return weights(term).flatMap(Linear::scaledToWhole);
  }

  int sign(State x) {
    long sum = weights[CONSTANT];
    for (Compartment counted : terms) {
      sum += weights[counted.index()] * x.count(counted);
    }
    return Long.signum(sum);
  }

  /** The term compared with 0, as in {@code i+o<=2}; empty if a side could overflow an int. */
  Optional<String> text(Relation relation, int population) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < CONSTANT; k++) {
      if (weights[k] != 0) {
        text.append(weights[k] < 0 ? "-" : text.isEmpty() ? "" : "+")
            .append(Math.abs(weights[k]) == 1 ? "" : Math.abs(weights[k]) + "*")
            .append(COMPARTMENTS.get(k).variable());
      }
    }
    return Arrays.stream(weights).allMatch(w -> Math.abs(w) * population <= Integer.MAX_VALUE)
        ? Optional.of((text.isEmpty() ? "0" : text) + relation.symbol() + -weights[CONSTANT])
        : Optional.empty();
  }

  private static Optional<Linear> scaledToWhole(Rational[] weights) {
    if (!Arrays.stream(weights).allMatch(Rational::isFinite)) {
      return Optional.empty();
    }
    BigInteger scale =
        Arrays.stream(weights)
            .map(Rational::denominator)
            .reduce(BigInteger.ONE, (x, y) -> x.multiply(y).divide(x.gcd(y)));
    long[] whole = new long[weights.length];
    for (int k = 0; k < whole.length; k++) {
      BigInteger weight = weights[k].numerator().multiply(scale).divide(weights[k].denominator());
      if (weight.bitLength() > WEIGHT_BITS) {
        return Optional.empty();
      }
      whole[k] = weight.longValue();
    }
    return Optional.of(new Linear(whole));
  }

  private static Optional<Rational[]> weights(Term term) {
    if (term instanceof Term.Operation operation) {
      return weights(operation.left())
          .flatMap(left -> weights(operation.right()).flatMap(r -> combine(operation, left, r)));
    }
    Rational[] weights = new Rational[CONSTANT + 1];
    Arrays.fill(weights, Rational.ZERO);
    if (term instanceof Term.Count count) {
      weights[count.compartment().index()] = Rational.ONE;
    } else if (term instanceof Term.Constant constant) {
      weights[CONSTANT] = constant.value();
    }
    return Optional.of(weights);
  }

  private static Optional<Rational[]> combine(
      Term.Operation operation, Rational[] left, Rational[] right) {
    boolean byNumber = operation.right() instanceof Term.Constant;
    boolean ofNumber = operation.left() instanceof Term.Constant;
    return switch (operation.operator()) {
      case PLUS -> each(k -> left[k].plus(right[k]));
      case MINUS -> each(k -> left[k].plus(right[k].negate()));
      case TIMES -> {
        if (byNumber) {
          yield each(k -> left[k].times(right[CONSTANT]));
        }
        yield ofNumber ? each(k -> right[k].times(left[CONSTANT])) : Optional.empty();
      }
      case OVER -> byNumber ? each(k -> left[k].over(right[CONSTANT])) : Optional.empty();
      case MIN, MAX, FLOOR, CEIL -> Optional.empty();
    };
  }

  private static Optional<Rational[]> each(IntFunction<Rational> weight) {
    return Optional.of(
        IntStream.rangeClosed(0, CONSTANT).mapToObj(weight).toArray(Rational[]::new));
  }
}
