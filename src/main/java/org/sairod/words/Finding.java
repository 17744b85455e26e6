package org.sairod.words;

import java.util.Optional;
import org.sairod.engine.Blocks;

/**
 * A figure with what it is a figure of.
 *
 * @param label what is measured, such as "Risk of 3+ deaths"
 * @param scope what else it holds for, such as "in a group of 20"
 * @param runs of a simulated mean, to pair it with another
 */
public record Finding(String label, String scope, Quote quote, Optional<Blocks.Series> runs) {
  public Finding(String label, String scope, Quote quote) {
    this(label, scope, quote, Optional.empty());
  }

  /** A figure of another event, group or stretch of time cannot be set against this one. */
  public boolean isComparableTo(Finding other) {
    return label.equals(other.label) && scope.equals(other.scope);
  }
}
