package org.sairod.ui.session;

import org.sairod.engine.Monitor;

/** What background work holds: a monitor, and a way to show partial results. */
public interface Job extends Monitor {

  /** Runs {@code update} on the FX thread, unless the job has been cancelled by then. */
  void publish(Runnable update);
}
