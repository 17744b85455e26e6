package org.sairod.engine.simulation;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sairod.model.Counts;
import org.sairod.model.Policy;

/**
 * A group's rules in one of their forms, and the forms that follow it, each made only once. For one
 * thread.
 */
final class Rules {
  private static final int MOST_KEPT = 10_000;

  final Policy policy;
  private final boolean remembers;
  private final boolean triggered;
  private final Map<Long, Rules> byMemory;
  private final @Nullable Rules[] byLetter = new Rules[4];

  Rules(Policy policy) {
    this(policy, new HashMap<>());
  }

  private Rules(Policy policy, Map<Long, Rules> byMemory) {
    this.policy = policy;
    this.byMemory = byMemory;
    remembers = policy.hasMemory();
    triggered = policy.hasTrigger();
  }

  /** As {@link Policy#after}. It is this very object unless the memory changes. */
  Rules after(Counts state) {
    if (!remembers) {
      return this;
    }
    int letter = triggered ? policy.letter(state) : 0;
    Rules next = byLetter[letter];
    if (next == null) {
      next = in(policy.after(state));
      byLetter[letter] = byMemory.size() < MOST_KEPT ? next : null;
    }
    return next;
  }

  /** The same rules with another memory. */
  Rules in(Policy remembered) {
    long memory =
        (long) remembered.meetings().memory() << Integer.SIZE
            | Integer.toUnsignedLong(remembered.tests().memory());
    if (remembered.meetings().memory() == policy.meetings().memory()
        && remembered.tests().memory() == policy.tests().memory()) {
      return this;
    }
    Rules form = byMemory.get(memory);
    if (form == null) {

      form = new Rules(remembered, byMemory);
      if (byMemory.size() < MOST_KEPT) {
        byMemory.put(memory, form);
      }
    }
    return form;
  }
}
