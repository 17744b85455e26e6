package org.sairod.ui.document;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.sairod.ui.session.Messages;

/** Reads and writes files off the FX thread, one job after another. None is ever cancelled. */
public final class Disk implements AutoCloseable {
  private static final int CLOSING_SECONDS = 30;

  private final Messages messages;
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread worker = new Thread(work, "Disk");
            worker.setDaemon(true);
            return worker;
          });

  public Disk(Messages messages) {
    this.messages = messages;
  }

  /** Hands the result to {@code done} on the FX thread, or reports the failure as a problem. */
  public <T> void run(Supplier<T> work, Consumer<T> done) {
    run(work, done, messages::problem);
  }

  <T> void run(Supplier<T> work, Consumer<T> done, Consumer<String> failed) {
    later(
        () -> {
          try {
            T result = work.get();
            Platform.runLater(() -> done.accept(result));
          } catch (RuntimeException | OutOfMemoryError e) {
            String reason = Messages.explain(e);
            Platform.runLater(() -> failed.accept(reason));
          }
        });
  }

  void later(Runnable work) {
    if (!thread.isShutdown()) {
      thread.execute(work);
    }
  }

  /** Waits for the jobs that are under way. */
  @Override
  public void close() {
    thread.shutdown();
    try {
      thread.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
