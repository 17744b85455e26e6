package org.sairod.engine.exact;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;

/** Lends scratch space to one thread at a time. Reused space is in cache, and new space is not. */
final class Pool<T> {
  private final Supplier<T> factory;
  private final Queue<T> idle = new ConcurrentLinkedQueue<>();

  Pool(Supplier<T> factory) {
    this.factory = factory;
  }

  T borrow() {
    T free = idle.poll();
    return free == null ? factory.get() : free;
  }

  void giveBack(T borrowed) {
    idle.add(borrowed);
  }

  <R> R lend(Function<T, R> work) {
    T lent = borrow();
    R result = work.apply(lent);
    giveBack(lent);
    return result;
  }
}
