package org.sairod.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered jobs on the calling thread and on whichever cores are free. Calls may nest. Jobs
 * must not depend on which thread runs them, so that results never depend on the number of threads.
 */
public final class Parallel {
  public static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final ForkJoinPool HELPERS = new ForkJoinPool(Math.max(1, CORES - 1));
  private static final ThreadLocal<Integer> THREADS = ThreadLocal.withInitial(() -> CORES);

  /** A stage of a small solve is shorter than the time that a parked thread takes to wake. */
  private static final long SPIN_NANOS = 200_000;

  private Parallel() {}

  /** Runs {@code work} so that the loops it starts use at most this many threads. */
  public static <T> T withThreads(int threads, Supplier<T> work) {
    int before = THREADS.get();
    THREADS.set(threads);
    try {
      return work.get();
    } finally {
      THREADS.set(before);
    }
  }

  /** How many threads the loops that are started now may use. */
  public static int threads() {
    return THREADS.get();
  }

  /** Starts jobs 0 to {@code count - 1} in order, waits for all, and rethrows the first failure. */
  public static void forEach(int count, IntConsumer job) {
    Loop loop = new Loop(count, job);
    for (int helper = 1; helper < Math.min(count, THREADS.get()); helper++) {
      HELPERS.execute(loop::help);
    }
    loop.work();
    loop.await();
  }

  /**
   * Runs {@code main} on the calling thread, and {@code side} on a free core meanwhile, or else
   * afterwards.
   */
  public static void beside(Runnable main, Runnable side) {
    Loop loop = new Loop(1, job -> side.run());
    if (THREADS.get() > 1) {
      HELPERS.execute(loop::help);
    }
    main.run();
    loop.work();
    loop.await();
  }

  /** As {@link #forEach}, with each job's result in its place. */
  public static <T> List<T> map(int count, IntFunction<T> job) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(count, index -> results.set(index, job.apply(index)));
    return results;
  }

  private static final class Loop {
    private final int count;
    private final IntConsumer job;
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger started = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Loop(int count, IntConsumer job) {
      this.count = count;
      this.job = job;
    }

    void help() {
      work();
      LockSupport.unpark(caller);
      long began = System.nanoTime();
      while (!HELPERS.hasQueuedSubmissions() && System.nanoTime() - began < SPIN_NANOS) {
        Thread.onSpinWait();
      }
    }

    void work() {
      for (int index = started.getAndIncrement();
          index < count;
          index = started.getAndIncrement()) {
        try {
          if (failure.get() == null) {
            job.accept(index);
          }
        } catch (RuntimeException | Error e) {
          failure.compareAndSet(null, e);
        }
        finished.incrementAndGet();
      }
    }

    void await() {
      long began = System.nanoTime();
      while (finished.get() < count) {
        if (System.nanoTime() - began < SPIN_NANOS) {
          Thread.onSpinWait();
        } else {
          LockSupport.park(this);
        }
      }
      Throwable thrown = failure.get();
      if (thrown instanceof Error error) {
        throw error;
      }
      if (thrown instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }
}
