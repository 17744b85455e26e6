package org.sairod.engine.exact.states;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;

/** Lends scratch space to one thread at a time. Reused space is in cache, and new space is not. */
public final class ScratchPool<T> {
  private final Supplier<T> factory;
  private final Queue<T> idle = new ConcurrentLinkedQueue<>();

  public ScratchPool(Supplier<T> factory) {
    this.factory = factory;
  }

  public T borrow() {
    T free = idle.poll();
    return free == null ? factory.get() : free;
  }

  public void giveBack(T borrowed) {
    idle.add(borrowed);
  }

  public <R> R lend(Function<T, R> work) {
    T lent = borrow();
    R result = work.apply(lent);
    giveBack(lent);
    return result;
  }
}
