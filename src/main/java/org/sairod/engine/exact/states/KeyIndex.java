package org.sairod.engine.exact.states;

import java.util.Arrays;

/** Numbers care keys in the order of their first appearance, without boxing them. */
public final class KeyIndex {
  private long[] keys = new long[64];
  private int[] placeOfSlot = new int[64];

  /** Open addressing; a place holds its slot plus 1, or 0 when empty. */
  private int[] table = new int[256];

  private int size;

  public int size() {
    return size;
  }

  public long key(int slot) {
    return keys[slot];
  }

  /** The key's slot, or -1. */
  public int find(long key) {
    return table[place(key)] - 1;
  }

  /** The key's slot, which is the next free one if the key is new. */
  public int add(long key) {
    int place = place(key);
    return table[place] == 0 ? insert(key, place) : table[place] - 1;
  }

  public void clear() {
    for (int slot = 0; slot < size; slot++) {
      table[placeOfSlot[slot]] = 0;
    }
    size = 0;
  }

  private int place(long key) {
    int mask = table.length - 1;
    int place = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (table[place] != 0 && keys[table[place] - 1] != key) {
      place = (place + 1) & mask;
    }
    return place;
  }

  private int insert(long key, int place) {
    keys[size] = key;
    placeOfSlot[size] = place;
    table[place] = ++size;
    if (size == keys.length) {
      grow();
    }
    return size - 1;
  }

  private void grow() {
    keys = Arrays.copyOf(keys, 2 * size);
    placeOfSlot = new int[keys.length];
    table = new int[4 * keys.length];
    for (int slot = 0; slot < size; slot++) {
      placeOfSlot[slot] = place(keys[slot]);
      table[placeOfSlot[slot]] = slot + 1;
    }
  }
}
