package org.sairod.model;

import org.jspecify.annotations.Nullable;

/**
 * All that is remembered of a run: the rules as they now stand, and what is {@code kept} for the
 * matter at hand, such as what a formula is still owed. The exact engines work on the product of
 * this and the counts.
 */
public record History<M extends Memory<M>>(Policy policy, M kept) implements Memory<History<M>> {
  @Override
  public History<M> after(State state) {
    return new History<>(policy.after(state), kept.after(state));
  }

  @Override
  public boolean readsOnlyObserved() {
    return kept.readsOnlyObserved();
  }

  @Override
  public boolean isConstant() {
    return kept.isConstant() && !policy.hasMemory();
  }

  @Override
  public boolean isDecided() {
    return kept.isDecided();
  }

  /** The rules' other parts are the same throughout a solve, and a long one is slow to hash. */
  @Override
  public int hashCode() {
    return (31 * kept.hashCode() + policy.meetings().memory()) * 1009 + policy.tests().memory();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof History<?> that && kept.equals(that.kept) && policy.equals(that.policy);
  }
}
