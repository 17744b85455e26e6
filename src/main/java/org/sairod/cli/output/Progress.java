package org.sairod.cli.output;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.sairod.engine.Monitor;
import org.sairod.words.TimeLeft;

/** Reports slow work: on one changing line for a person, and on occasional lines for a log. */
public final class Progress implements Monitor, AutoCloseable {
  private static final long QUIET_START = Duration.ofSeconds(2).toNanos();
  private static final long PERSON_PAUSE = Duration.ofMillis(200).toNanos();
  private static final long LOG_PAUSE = Duration.ofSeconds(5).toNanos();

  private final String label;
  private final PrintWriter err;
  private final boolean interactive;
  private final LongSupplier nanoClock;
  private final long began;
  private long due;
  private String shown = "";
  private String remark = "";

  Progress(String label, PrintWriter err, boolean interactive, LongSupplier nanoClock) {
    this.label = label;
    this.err = err;
    this.interactive = interactive;
    this.nanoClock = nanoClock;
    began = nanoClock.getAsLong();
    due = began + QUIET_START;
  }

  /** Ctrl+C ends the whole process, so there is nothing to cancel. */
  @Override
  public boolean isCancelled() {
    return false;
  }

  @Override
  public synchronized void progress(double fraction) {
    long now = nanoClock.getAsLong();
    if (now - due < 0) {
      return;
    }
    due = now + (interactive ? PERSON_PAUSE : LOG_PAUSE);
    String line =
        label
            + ": "
            + (int) (100 * fraction)
            + "%"
            + TimeLeft.after((now - began) / 1e9, fraction).map(left -> ", " + left).orElse("")
            + remark;
    // Spaces wipe the end of a longer line before it.
    shown = line + " ".repeat(Math.max(0, shown.length() - line.length()));
    err.print(interactive ? "\r" + shown + "  " : line + System.lineSeparator());
    err.flush();
  }

  /** Says how the work stands, after each line from now on. */
  public synchronized void remark(String sentence) {
    remark = ". " + sentence;
  }

  @Override
  public synchronized void close() {
    if (interactive && !shown.isEmpty()) {
      err.print("\r" + " ".repeat(shown.length() + 2) + "\r");
      err.flush();
    }
  }
}
