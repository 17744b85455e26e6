package org.sairod.engine.exact.states;

import org.sairod.text.Numbers;

/** Stops a solve that outgrows its forecast while the rest of the application still has room. */
public final class Heap {
  public static final long SIZE = Runtime.getRuntime().maxMemory();

  private Heap() {}

  /** Throws {@link TooLargeException} if most of the heap is in use even after a collection. */
  public static void requireRoom() {
    if (usedShare() > 0.9) {
      synchronized (Heap.class) {
        if (usedShare() > 0.9) {
          System.gc();
          if (usedShare() > 0.75) {
            throw exhausted();
          }
        }
      }
    }
  }

  public static TooLargeException exhausted() {
    return new TooLargeException(
        "it needs more than the " + Numbers.count(SIZE >> 20) + " MB of memory available");
  }

  private static double usedShare() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / SIZE;
  }
}
