package org.sairod.analysis.logic.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * An exact fraction in lowest terms, so that 0.2·15 is 3 and not a hair above it. As in PRISM's
 * floating point, ±1/0 is infinite and 0/0 is no number.
 */
public record Rational(BigInteger numerator, BigInteger denominator) {
  static final Rational ZERO = of(0);
  static final Rational ONE = of(1);

  public Rational {
    BigInteger divisor = numerator.gcd(denominator);
    if (denominator.signum() < 0) {
      divisor = divisor.negate();
    }
    if (divisor.signum() != 0) {
      numerator = numerator.divide(divisor);
      denominator = denominator.divide(divisor);
    }
  }

  static Rational of(long whole) {
    return new Rational(BigInteger.valueOf(whole), BigInteger.ONE);
  }

  static Rational of(BigDecimal decimal) {
    BigDecimal scaled = decimal.setScale(Math.max(0, decimal.scale()));
    return new Rational(scaled.unscaledValue(), BigInteger.TEN.pow(scaled.scale()));
  }

  boolean isFinite() {
    return denominator.signum() != 0;
  }

  boolean isNumber() {
    return isFinite() || numerator.signum() != 0;
  }

  boolean isWhole() {
    return denominator.equals(BigInteger.ONE);
  }

  Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  Rational plus(Rational other) {
    if (!isFinite() && equals(other)) {
      return this;
    }
    return new Rational(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  Rational times(Rational other) {
    return new Rational(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  Rational over(Rational other) {
    return times(
        new Rational(/* numerator= */ other.denominator, /* denominator= */ other.numerator));
  }

  Rational floor() {
    return isFinite()
        ? new Rational(numerator.subtract(numerator.mod(denominator)), denominator)
        : this;
  }

  /** The sign of this minus {@code other}, both being numbers. */
  int compare(Rational other) {
    return equals(other) ? 0 : plus(other.negate()).numerator.signum();
  }

  Rational min(Rational other) {
    return !isNumber() || (other.isNumber() && compare(other) <= 0) ? this : other;
  }

  double toDouble() {
    if (!isFinite()) {
      return numerator.signum() / 0.0;
    }
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
        .doubleValue();
  }
}
