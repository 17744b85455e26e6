package org.sairod.engine;

import java.util.concurrent.CancellationException;

/** How long work is cancelled and reports its progress. Any thread may call it. */
@FunctionalInterface
public interface Monitor {
  Monitor NONE = () -> false;

  boolean isCancelled();

  /** Hears roughly what share of the work is done, from 0 to 1. */
  default void progress(double fraction) {}

  /** Ends the work with a {@link CancellationException} if it was cancelled. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }

  /**
   * For a part of the work that can be cancelled, but whose progress means nothing to the whole.
   */
  default Monitor quiet() {
    return () -> isCancelled();
  }

  /** For a part of the work, whose progress fills the stretch {@code from} to {@code to}. */
  default Monitor part(double from, double to) {
    Monitor whole = this;
    return new Monitor() {
      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }

      @Override
      public void progress(double fraction) {
        whole.progress(from + (to - from) * fraction);
      }
    };
  }
}
