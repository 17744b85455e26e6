package org.sairod.ui.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sairod.io.files.AtomicFiles;
import org.sairod.io.files.OperatingSystem;
import org.sairod.model.BadInputException;
import org.sairod.ui.controls.Theme;

/**
 * What is remembered between starts. Each change is merged into the file as it then is, so two
 * running copies keep each other's. A file that cannot be read or written costs only the memory.
 */
public final class Settings {
  private static final Logger LOG = Logger.getLogger(Settings.class.getName());
  private static final int RECENT_FILES = 10;

  /** The window's size when it is not maximised. */
  public record Frame(int width, int height, boolean maximised) {}

  private final Path file;
  private final Disk disk;
  private final Properties values;

  public Settings(Path folder, Disk disk) {
    file = folder.resolve("settings.properties");
    this.disk = disk;
    values = read();
  }

  /** Where this system keeps a user's application data, unless SAIROD_DATA names another place. */
  public static Path usualFolder() {
    Path home = Path.of(System.getProperty("user.home"));
    Path parent =
        switch (OperatingSystem.current()) {
          case WINDOWS -> named("APPDATA").orElse(home);
          case MAC -> home.resolve("Library/Application Support");
          case LINUX -> named("XDG_STATE_HOME").orElse(home.resolve(".local/state"));
        };
    return named("SAIROD_DATA").orElse(parent.resolve("sairod"));
  }

  public Theme theme() {
    return "dark".equals(values.getProperty("theme")) ? Theme.DARK : Theme.LIGHT;
  }

  public void setTheme(Theme theme) {
    change(all -> all.setProperty("theme", theme.name().toLowerCase(Locale.ROOT)));
  }

  public Optional<Frame> frame() {
    try {
      return Optional.of(
          new Frame(
              Integer.parseInt(values.getProperty("width", "")),
              Integer.parseInt(values.getProperty("height", "")),
              Boolean.parseBoolean(values.getProperty("maximised"))));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  public void setFrame(Frame frame) {
    change(
        all -> {
          all.setProperty("width", Integer.toString(frame.width()));
          all.setProperty("height", Integer.toString(frame.height()));
          all.setProperty("maximised", Boolean.toString(frame.maximised()));
        });
  }

  /** The newest first. */
  public List<Path> recentFiles() {
    return recentIn(values);
  }

  void addRecent(Path used) {
    Path full = used.toAbsolutePath().normalize();
    change(all -> setRecent(all, Stream.concat(Stream.of(full), recentIn(all).stream())));
  }

  public void clearRecent() {
    change(all -> setRecent(all, Stream.empty()));
  }

  private static Optional<Path> named(String variable) {
    return Optional.ofNullable(System.getenv(variable)).filter(v -> !v.isBlank()).map(Path::of);
  }

  private static List<Path> recentIn(Properties all) {
    try {
      return IntStream.range(0, RECENT_FILES)
          .mapToObj(index -> all.getProperty("recent." + index, ""))
          .filter(path -> !path.isEmpty())
          .map(Path::of)
          .toList();
    } catch (InvalidPathException e) {
      return List.of();
    }
  }

  private static void setRecent(Properties all, Stream<Path> files) {
    List<Path> kept = files.distinct().limit(RECENT_FILES).toList();
    all.keySet().removeIf(key -> key.toString().startsWith("recent."));
    for (int index = 0; index < kept.size(); index++) {
      all.setProperty("recent." + index, kept.get(index).toString());
    }
  }

  private void change(Consumer<Properties> change) {
    change.accept(values);
    disk.later(
        () -> {
          Properties stored = read();
          change.accept(stored);
          try {
            Files.createDirectories(file.getParent());
            AtomicFiles.stream(file, out -> stored.store(out, "SAIROD Explorer"));
          } catch (IOException | BadInputException e) {
            LOG.log(Level.FINE, "The settings were not saved", e);
          }
        });
  }

  private Properties read() {
    Properties stored = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      stored.load(in);
    } catch (IOException | IllegalArgumentException e) {
      LOG.log(Level.FINE, "The settings were not read", e);
    }
    return stored;
  }
}
