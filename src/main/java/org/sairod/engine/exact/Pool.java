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

  <R> R lend(Function<T, R> work) {
    T free = idle.poll();
    T lent = free == null ? factory.get() : free;
    R result = work.apply(lent);
    idle.add(lent);
    return result;
  }
}
