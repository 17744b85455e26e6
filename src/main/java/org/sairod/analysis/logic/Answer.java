package org.sairod.analysis.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.sairod.analysis.logic.syntax.Property;
import org.sairod.engine.Accuracy;
import org.sairod.engine.Quantity;
import org.sairod.words.Quote;

/**
 * The answer to a question, from the scenario's own start.
 *
 * @param probability its ends are 0 or 1 only where that value has not been ruled out
 * @param remark a sentence on how the question was read, or empty
 */
public record Answer(Property property, Quantity probability, Accuracy accuracy, String remark) {

  /** Empty unless the question has a bound. */
  public Optional<BoundVerdict> verdict() {
    double low = probability.low();
    double high = probability.high();
    if (isEstimate()) {
      // One 95% interval in twenty misses. Twice its width misses about once in ten thousand.
      double value = probability.value();
      low = Math.max(2 * low - value, Math.min(low, Double.MIN_VALUE));
      high = Math.min(2 * high - value, Math.max(high, Math.nextDown(1.0)));
    }
    return property.bound().isEmpty()
        ? Optional.empty()
        : Optional.of(BoundVerdict.of(property.bound().get(), low, high));
  }

  public boolean is(BoundVerdict verdict) {
    return verdict().equals(Optional.of(verdict));
  }

  public boolean isEstimate() {
    return accuracy instanceof Accuracy.Simulated;
  }

  /** The verdict, or else the chance: "Violated", "62.7%" or "≈ 62.7%". */
  public String headline() {
    return verdict().map(BoundVerdict::label).orElseGet(this::chance);
  }

  /** The chance for people. Only what is proved reads "Certain" or "Impossible". */
  public String chance() {
    if (isProved()) {
      return probability.value() == 1 ? "Certain" : "Impossible";
    }
    return Quote.chance(probability, accuracy).text();
  }

  /** The probability for programs. The mark of an event that is merely possible is no value. */
  public Quantity asNumbers() {
    DoubleUnaryOperator unmarked = end -> end == Double.MIN_VALUE ? 0 : end;
    return new Quantity(
        unmarked.applyAsDouble(probability.value()),
        unmarked.applyAsDouble(probability.low()),
        probability.high());
  }

  /** How it was found and how far it can be trusted, as sentences. */
  public String detail() {
    List<String> sentences = new ArrayList<>();
    if (isProved()) {
      sentences.add(
          "The probability is exactly " + (int) probability.value() + ", by the chain's graph.");
    } else {
      String digits = Quote.chance(asNumbers(), accuracy).digits();
      sentences.add(
          accuracy instanceof Accuracy.Simulated plan
              ? (plan.describe() + ": " + digits + ". " + plan.reason()).strip()
              : "Exact: " + digits + ".");
    }
    if (is(BoundVerdict.UNDECIDED)) {
      sentences.add(
          isEstimate()
              ? "That is too near the bound for these runs to tell."
              : "That is too near the bound to tell, even at the finest tolerance.");
    }
    sentences.add(remark);
    sentences.removeIf(String::isEmpty);
    return String.join(" ", sentences);
  }

  /** Whether the probability is known to be exactly 0 or exactly 1. */
  public boolean isProved() {
    return probability.low() == 1 || probability.high() == 0;
  }
}
