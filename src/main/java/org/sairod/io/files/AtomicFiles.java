package org.sairod.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Objects;

/**
 * Saves a file so that it is either wholly new or as it was, whatever happens meanwhile. A symbolic
 * link stays a link, and a file keeps its attributes. Failures are {@link BadFileException}s.
 */
public final class AtomicFiles {
  private static final int MAX_LINKS = 40;

  /** Writes a file's bytes. It need not flush or close the stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFiles() {}

  public static void write(Path file, byte[] bytes) {
    stream(file, out -> out.write(bytes));
  }

  public static void writeText(Path file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  /** Saves what {@code content} writes. If that throws, the old file stays. */
  public static void stream(Path file, Content content) {
    checkWritable(file);
    try {
      Path target = followLinks(file);
      if (isDevice(target)) {
        try (OutputStream out =
            new BufferedOutputStream(Files.newOutputStream(target, WRITE, APPEND))) {
          content.writeTo(out);
        }
      } else {
        try (Replacement replacement = new Replacement(target)) {
          replacement.write(content);
          replacement.commit();
        }
      }
    } catch (IOException failure) {
      throw notSaved(file, failure);
    } catch (UncheckedIOException failure) {
      throw notSaved(file, Objects.requireNonNull(failure.getCause()));
    }
  }

  /** Refuses now what saving would refuse, so that no long computation is wasted. */
  public static void checkWritable(Path file) {
    try {
      Path target = followLinks(file);
      Path folder = target.getParent();
      if (folder == null || Files.isDirectory(target)) {
        throw notSaved(file, "it is a folder", "Add a file name");
      }
      if (isDevice(target)) {
        return;
      }
      if (!Files.isDirectory(folder)) {
        throw notSaved(file, "there is no folder " + folder, "Create it, or save elsewhere");
      }
      if (Files.exists(target) && isReadOnly(target)) {
        throw notSaved(file, "it is read-only", "Make it writable, or save under another name");
      }
      if (isReadOnly(folder)) {
        throw notSaved(file, "its folder is read-only", "Save it in another folder");
      }
    } catch (IOException failure) {
      throw notSaved(file, failure);
    }
  }

  /** The start of what saving would replace. Empty if that is nothing, or cannot be read. */
  public static byte[] replacedStart(Path file, int length) {
    try {
      Path target = followLinks(file);
      if (isDevice(target) || !Devices.isFile(target)) {
        return new byte[0];
      }
      try (InputStream in = Files.newInputStream(target)) {
        return in.readNBytes(length);
      }
    } catch (IOException unreadable) {
      return new byte[0];
    }
  }

  /** Where the links lead, which need not exist yet. */
  private static Path followLinks(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; !isOpenStream(target) && Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(null, null, "its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** Such a name may lead to an ordinary file, which the shell has opened and is writing to. */
  private static boolean isOpenStream(Path path) {
    return path.startsWith("/dev/fd") || path.startsWith("/proc");
  }

  private static boolean isDevice(Path target) {
    return isOpenStream(target) || Devices.isDevice(target);
  }

  /** An administrator may write anywhere, but a file marked read-only is still meant to be kept. */
  private static boolean isReadOnly(Path path) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    return !Files.isWritable(path)
        || (posix != null
            && posix.readAttributes().permissions().stream().noneMatch(AtomicFiles::allowsWriting));
  }

  private static boolean allowsWriting(PosixFilePermission permission) {
    return permission.name().endsWith("_WRITE");
  }

  private static BadFileException notSaved(Path file, IOException failure) {
    return notSaved(
        file,
        BadFileException.reason(failure),
        "Any earlier version is unchanged. Check the disk and the name, or save elsewhere");
  }

  public static BadFileException notSaved(Path file, String reason, String mend) {
    return new BadFileException(file, "it cannot be saved: " + reason, mend);
  }
}
