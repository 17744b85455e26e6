package org.sairod.ui.session;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;
import org.sairod.words.TimeLeft;

/**
 * Runs one piece of work at a time in the background. The newest wins: starting work cancels the
 * work before it, and nothing is heard from cancelled work. Use it from the FX thread only.
 */
public final class Runner {
  private static final int IDLE_SECONDS = 10;

  /** How the newest work stands. */
  public enum Status {
    IDLE,
    RUNNING,
    /** The user stopped it. */
    STOPPED,
    FAILED
  }

  private final String activity;
  private final Messages messages;
  private final ThreadPoolExecutor thread;
  private final ReadOnlyObjectWrapper<Status> status = new ReadOnlyObjectWrapper<>(Status.IDLE);
  private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(-1);
  private @Nullable Task<?> current;
  private long began;

  Runner(String activity, Messages messages) {
    this.activity = activity;
    this.messages = messages;
    // One thread, so that cancelled work has let go of its memory before the next begins.
    thread =
        new ThreadPoolExecutor(
            0,
            1,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            work -> inBackground(work, activity));
  }

  /** A thread that gives way to drawing. The solver's helper threads inherit its priority. */
  @SuppressWarnings("ThreadPriorityCheck") // Only the latency depends on it.
  static Thread inBackground(Runnable work, String name) {
    Thread worker = new Thread(work, name);
    worker.setDaemon(true);
    worker.setPriority(Thread.MIN_PRIORITY);
    return worker;
  }

  public ReadOnlyObjectProperty<Status> status() {
    return status.getReadOnlyProperty();
  }

  public boolean isRunning() {
    return status.get() == Status.RUNNING;
  }

  /** From 0 to 1, or negative until the work reports any. */
  public ReadOnlyDoubleProperty progress() {
    return progress.getReadOnlyProperty();
  }

  /** What it is doing, and how long that will take once its pace is known. */
  public String describe() {
    return activity
        + TimeLeft.after((System.nanoTime() - began) / 1e9, progress.get())
            .map(left -> ", " + left)
            .orElse("");
  }

  /** Starts work whose failure is shown in the window's banner. */
  public <T> void run(Function<Job, T> work, Consumer<T> done) {
    run(work, done, messages::problem);
  }

  /** Starts work. On the FX thread, {@code done} gets its result or {@code failed} the reason. */
  public <T> void run(Function<Job, T> work, Consumer<T> done, Consumer<String> failed) {
    // A pane's timer may still go off after its window has closed.
    if (thread.isShutdown()) {
      return;
    }
    abandon();
    Work<T> task = new Work<>(work);
    task.setOnSucceeded(event -> finish(task, Status.IDLE, () -> done.accept(task.getValue())));
    task.setOnFailed(
        event ->
            finish(
                task, Status.FAILED, () -> failed.accept(Messages.explain(task.getException()))));
    current = task;
    began = System.nanoTime();
    progress.bind(task.progressProperty());
    status.set(Status.RUNNING);
    thread.execute(task);
  }

  /** Ends the work because the user asked. */
  public void stop() {
    if (isRunning()) {
      abandon();
      status.set(Status.STOPPED);
      messages.info(activity + " was stopped");
    }
  }

  /** Leaves work undone until the user asks for it, as if it had been stopped. */
  public void hold() {
    abandon();
    status.set(Status.STOPPED);
  }

  /** Ends the work because it is no longer needed. */
  public void cancel() {
    abandon();
    status.set(Status.IDLE);
  }

  void close() {
    cancel();
    thread.shutdown();
  }

  private void abandon() {
    Task<?> task = current;
    current = null;
    progress.unbind();
    if (task != null) {
      // No interrupt: it would close a channel that the work is writing to.
      task.cancel(false);
      thread.remove(task);
    }
  }

  private void finish(Task<?> task, Status ending, Runnable report) {
    if (task.equals(current)) {
      current = null;
      progress.unbind();
      try {
        report.run();
      } finally {
        if (current == null) {
          status.set(ending);
        }
      }
    }
  }

  private final class Work<T> extends Task<T> implements Job {
    private final Function<Job, T> work;

    Work(Function<Job, T> work) {
      this.work = work;
    }

    @Override
    protected T call() {
      return work.apply(this);
    }

    @Override
    public void progress(double fraction) {
      updateProgress(fraction, 1);
    }

    @Override
    public void publish(Runnable update) {
      Platform.runLater(
          () -> {
            if (equals(current)) {
              update.run();
            }
          });
    }
  }
}
