package org.sairod.ui.document;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sairod.analysis.Study;
import org.sairod.io.StudyFiles;
import org.sairod.io.files.AtomicFiles;
import org.sairod.io.files.FileStamp;
import org.sairod.io.format.StudyJson;
import org.sairod.model.BadInputException;

/**
 * Copies of unsaved work on disk. Each running application keeps its copy in a folder of its own,
 * and holds a lock in it. The system drops the lock when the process dies, so a folder whose lock
 * can be taken was left by a crash. For one thread at a time.
 */
final class RecoveryStore {
  private static final Logger LOG = Logger.getLogger(RecoveryStore.class.getName());
  private static final String STUDY = "scenario.json";
  private static final String ORIGIN = "origin.txt";
  private static final String LOCK = "lock";

  /** A folder whose lock this process holds. */
  record Slot(Path folder, FileChannel lock) {}

  /** Work that a crash left. No other running copy is offered it while its slot is held. */
  record Orphan(Slot slot, Study study, Optional<FileStamp> origin, Instant written) {}

  private final Path root;
  private @Nullable Slot own;

  RecoveryStore(Path root) {
    this.root = root;
  }

  /** Replaces this application's copy. {@code origin} is the file that the study belongs in. */
  void keep(Study study, Optional<FileStamp> origin) throws IOException {
    Slot slot = own;
    if (slot == null || !Files.isDirectory(slot.folder())) {
      clear();
      Path folder = Files.createTempDirectory(Files.createDirectories(root), "unsaved-");
      slot = claim(folder).orElseThrow(() -> new IOException(folder + " cannot be locked"));
      own = slot;
    }
    AtomicFiles.writeText(
        slot.folder().resolve(ORIGIN), origin.map(RecoveryStore::text).orElse(""));
    AtomicFiles.writeText(slot.folder().resolve(STUDY), StudyJson.write(study));
  }

  /** Removes this application's copy, once there is nothing unsaved. */
  void clear() {
    if (own != null) {
      delete(own);
      own = null;
    }
  }

  /** Leaves this application's copy as a crash would. */
  void abandon() {
    if (own != null) {
      release(own);
      own = null;
    }
  }

  /** Makes recovered work this application's own copy, so that it is on disk throughout. */
  void adopt(Orphan orphan) {
    clear();
    own = orphan.slot();
  }

  /** The newest work that a crash left and that can be read. */
  Optional<Orphan> newestOrphan() {
    try (Stream<Path> folders = Files.list(root)) {
      List<Path> newestFirst =
          folders
              .filter(folder -> Files.isRegularFile(folder.resolve(STUDY)))
              // Closing a second channel on our own lock would release it.
              .filter(folder -> own == null || !own.folder().equals(folder))
              .sorted(Comparator.comparing(RecoveryStore::written).reversed())
              .toList();
      for (Path folder : newestFirst) {
        Optional<Orphan> orphan = claim(folder).flatMap(RecoveryStore::read);
        if (orphan.isPresent()) {
          return orphan;
        }
      }
    } catch (IOException e) {
      LOG.log(Level.FINE, "There is nothing to recover", e);
    }
    return Optional.empty();
  }

  static void delete(Slot slot) {
    // The study goes while the lock is held, so that nobody takes it for a crash's.
    deleteQuietly(slot.folder().resolve(STUDY));
    release(slot);
    try (Stream<Path> files = Files.list(slot.folder())) {
      files.forEach(RecoveryStore::deleteQuietly);
    } catch (IOException e) {
      LOG.log(Level.FINE, "A recovery folder has gone", e);
    }
    deleteQuietly(slot.folder());
  }

  static void release(Slot slot) {
    try {
      slot.lock().close();
    } catch (IOException e) {
      LOG.log(Level.FINE, "A recovery lock was not released", e);
    }
  }

  private static Optional<Slot> claim(Path folder) {
    Slot slot = null;
    try {
      slot = new Slot(folder, FileChannel.open(folder.resolve(LOCK), CREATE, WRITE));
      if (slot.lock().tryLock() != null) {
        return Optional.of(slot);
      }
    } catch (IOException | OverlappingFileLockException e) {
      LOG.log(Level.FINE, "A recovery folder is not free", e);
    }
    if (slot != null) {
      release(slot);
    }
    return Optional.empty();
  }

  private static Optional<Orphan> read(Slot slot) {
    try {
      Study study = StudyFiles.read(slot.folder().resolve(STUDY));
      Optional<FileStamp> origin = stampIn(Files.readString(slot.folder().resolve(ORIGIN)));
      return Optional.of(new Orphan(slot, study, origin, written(slot.folder())));
    } catch (IOException | BadInputException | IllegalArgumentException e) {
      // It stays, since a newer version of the application may be able to read it.
      LOG.log(Level.FINE, "A recovery copy cannot be read", e);
      release(slot);
      return Optional.empty();
    }
  }

  private static String text(FileStamp stamp) {
    return stamp.size() + " " + stamp.checksum() + " " + stamp.file();
  }

  private static Optional<FileStamp> stampIn(String text) {
    String[] parts = text.split(" ", 3);
    return parts.length < 3
        ? Optional.empty()
        : Optional.of(
            new FileStamp(Path.of(parts[2]), Long.parseLong(parts[0]), Long.parseLong(parts[1])));
  }

  private static Instant written(Path folder) {
    return Instant.ofEpochMilli(folder.resolve(STUDY).toFile().lastModified());
  }

  private static void deleteQuietly(Path path) {
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      LOG.log(Level.FINE, "A recovery file was not removed", e);
    }
  }
}
