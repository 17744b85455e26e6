package org.sairod.words;

/**
 * A figure with what it is a figure of.
 *
 * @param label what is measured, such as "Risk of 3+ deaths"
 * @param scope what else it holds for, such as "in a group of 20"
 */
public record Finding(String label, String scope, Quote quote) {
  /** A figure of another event, group or stretch of time cannot be set against this one. */
  public boolean isComparableTo(Finding other) {
    return label.equals(other.label) && scope.equals(other.scope);
  }
}
