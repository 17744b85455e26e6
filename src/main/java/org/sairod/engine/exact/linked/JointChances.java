package org.sairod.engine.exact.linked;

import java.util.Arrays;
import org.sairod.engine.exact.states.Heap;
import org.sairod.engine.exact.states.KeyIndex;

/** Chances of joint states, each of which is a number for every group, packed in a long. */
final class JointChances {
  private final KeyIndex keys = new KeyIndex();
  private double[] chances = new double[64];

  int size() {
    return keys.size();
  }

  long key(int slot) {
    return keys.key(slot);
  }

  double chance(int slot) {
    return chances[slot];
  }

  void add(long key, double chance) {
    int slot = keys.add(key);
    if (slot == chances.length) {
      Heap.requireRoom();
      chances = Arrays.copyOf(chances, 2 * slot);
    }
    chances[slot] += chance;
  }

  double mass() {
    return Arrays.stream(chances, 0, size()).sum();
  }
}
