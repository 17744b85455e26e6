package org.sairod.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** All the background work of one window, as the status line sees it. */
public final class Activity {
  private final List<Runner> runners = new ArrayList<>();
  private final ReadOnlyObjectWrapper<Optional<Runner>> foremost =
      new ReadOnlyObjectWrapper<>(Optional.empty());

  Activity() {}

  /** The runner to show progress for: of those at work, the one that was made last. */
  public ReadOnlyObjectProperty<Optional<Runner>> foremost() {
    return foremost.getReadOnlyProperty();
  }

  public void stopAll() {
    List.copyOf(runners).forEach(Runner::stop);
  }

  void add(Runner runner) {
    runners.add(0, runner);
    runner
        .status()
        .subscribe(status -> foremost.set(runners.stream().filter(Runner::isRunning).findFirst()));
  }

  void close() {
    List.copyOf(runners).forEach(Runner::close);
  }
}
