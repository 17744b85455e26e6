package org.sairod.io.files;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** A temporary file beside its target, which takes the target's place at once or disappears. */
final class Replacement implements AutoCloseable {
  private static final int BUFFER = 1 << 16;
  private static final long LARGEST_COPIED = 256L << 20;

  /** Removed on exit, so that Ctrl+C during a large export leaves no hidden file behind. */
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    removeUnfinishedOnExit();
  }

  private final Path target;
  private final Path temporary;

  Replacement(Path target) {
    this.target = target;
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    temporary = target.resolveSibling(".sairod-" + unique + ".tmp");
    UNFINISHED.add(temporary);
  }

  void write(AtomicFiles.Content content) throws IOException {
    OpenOption creation = copyOldFile() ? StandardOpenOption.TRUNCATE_EXISTING : CREATE_NEW;
    try (FileChannel channel = FileChannel.open(temporary, creation, WRITE)) {
      // First, so that a private file's content is never readable by others.
      copyPermissions();
      OutputStream out =
          new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER) {
            @Override
            public void close() throws IOException {
              // The channel must outlive a writer that closes its stream, to be forced to disk.
              flush();
            }
          };
      content.writeTo(out);
      out.flush();
      channel.force(true);
    }
  }

  void commit() throws IOException {
    Files.move(temporary, target, ATOMIC_MOVE);
    try (FileChannel folder = FileChannel.open(target.resolveSibling("."))) {
      folder.force(true);
    } catch (IOException unsupported) {
      // Windows cannot open a folder. The file itself is whole either way.
    }
  }

  @Override
  public void close() throws IOException {
    UNFINISHED.remove(temporary);
    Files.deleteIfExists(temporary);
  }

  /**
   * Starts from a copy, since only that brings along access lists, tags and other extended
   * attributes on every system. Tells whether it could.
   */
  private boolean copyOldFile() throws IOException {
    try {
      if (Files.size(target) <= LARGEST_COPIED) {
        Files.copy(target, temporary, StandardCopyOption.COPY_ATTRIBUTES);
        return true;
      }
    } catch (IOException absentOrNoRoom) {
      Files.deleteIfExists(temporary);
    }
    return false;
  }

  private void copyPermissions() throws IOException {
    PosixFileAttributeView view =
        Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
    if (view == null || !Files.exists(target)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
    if (!old.permissions().equals(view.readAttributes().permissions())) {
      view.setPermissions(old.permissions());
    }
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (IOException notAllowed) {
      // Only an administrator may give a file away, so it becomes the saver's.
    }
  }

  private static void removeUnfinishedOnExit() {
    try {
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> UNFINISHED.forEach(path -> path.toFile().delete())));
    } catch (IllegalStateException alreadyExiting) {
      // A last save during exit runs to its end, and tidies up by itself.
    }
  }
}
