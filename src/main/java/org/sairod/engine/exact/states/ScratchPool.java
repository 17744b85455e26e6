package org.sairod.engine.exact.states;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Lends scratch space to one thread at a time. Reused space is in cache, and new space is not, so
 * the last returned goes out first.
 */
public final class ScratchPool<T> {
  private final Supplier<T> factory;
  private final Deque<T> idle = new ConcurrentLinkedDeque<>();

  public ScratchPool(Supplier<T> factory) {
    this.factory = factory;
  }

  public T borrow() {
    T free = idle.poll();
    return free == null ? factory.get() : free;
  }

  public void giveBack(T borrowed) {
    idle.push(borrowed);
  }

  public <R> R lend(Function<T, R> work) {
    T lent = borrow();
    R result = work.apply(lent);
    giveBack(lent);
    return result;
  }
}
