package org.sairod.ui.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.sairod.analysis.Study;
import org.sairod.io.files.FileStamp;
import org.sairod.model.BadInputException;
import org.sairod.ui.session.Session;

/** Keeps a copy of unsaved work at most a second or two old, and offers what a crash left. */
public final class Recovery implements AutoCloseable {
  private static final Duration DELAY = Duration.seconds(1);

  private final Session session;
  private final Document document;
  private final Disk disk;
  private final RecoveryStore store;
  private final PauseTransition wait = new PauseTransition(DELAY);
  private final List<RecoveryStore.Slot> offered = new ArrayList<>();
  private boolean warned;
  private boolean left;

  public Recovery(Session session, Document document, Disk disk, Path folder) {
    this.session = session;
    this.document = document;
    this.disk = disk;
    store = new RecoveryStore(folder.resolve("recovery"));
    wait.setOnFinished(event -> keep());
    // A wait that has begun is not put off, so a long drag is copied as it goes.
    session.study().subscribe((old, now) -> wait.play());
    document
        .unsaved()
        .subscribe(
            (old, unsaved) -> {
              if (!unsaved) {
                disk.later(store::clear);
              }
            });
  }

  /** Offers the newest work that a crash left. If that is discarded, the next is offered. */
  public void offer(Prompts prompts) {
    disk.run(store::newestOrphan, found -> found.ifPresent(orphan -> offer(orphan, prompts)));
  }

  /** Notes that the user has saved the work or let it go, and is leaving. */
  public void userLeaves() {
    left = true;
  }

  /** If the window closes without the user's word, unsaved work is left for the next start. */
  @Override
  public void close() {
    wait.stop();
    if (left) {
      disk.later(store::clear);
    } else {
      keep();
      disk.later(store::abandon);
    }
    offered.forEach(slot -> disk.later(() -> RecoveryStore.release(slot)));
  }

  private void offer(RecoveryStore.Orphan orphan, Prompts prompts) {
    offered.add(orphan.slot());
    prompts.recovery(
        Document.nameOf(orphan.study(), orphan.origin()),
        orphan.written(),
        () ->
            document.whenSafe(
                () -> {
                  offered.remove(orphan.slot());
                  document.restore(orphan.study(), orphan.origin());
                  disk.later(() -> store.adopt(orphan));
                }),
        () -> {
          disk.later(() -> RecoveryStore.delete(orphan.slot()));
          offer(prompts);
        });
  }

  private void keep() {
    if (!document.unsaved().get()) {
      return;
    }
    Study study = session.study().get();
    Optional<FileStamp> origin = document.home();
    disk.run(
        () -> failureToKeep(study, origin),
        failure -> {
          if (failure.isPresent() && !warned) {
            session
                .messages()
                .problem("No recovery copy can be kept, so save often. " + failure.get());
          }
          warned = failure.isPresent();
        });
  }

  private Optional<String> failureToKeep(Study study, Optional<FileStamp> origin) {
    try {
      store.keep(study, origin);
      return Optional.empty();
    } catch (IOException | BadInputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
