package org.sairod.ui.sweep;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sairod.ui.session.Job;

/** Passes partial results to the FX thread, and skips those that it has no time to draw. */
final class Newest<T> implements Consumer<T> {
  private final Job job;
  private final Consumer<T> show;
  private final AtomicReference<@Nullable T> waiting = new AtomicReference<>();

  Newest(Job job, Consumer<T> show) {
    this.job = job;
    this.show = show;
  }

  @Override
  public void accept(T result) {
    if (waiting.getAndSet(result) == null) {
      job.publish(() -> show.accept(Objects.requireNonNull(waiting.getAndSet(null))));
    }
  }
}
