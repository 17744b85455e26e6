package org.sairod.io.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Tells a device or a pipe from a file. Java's "regular file" will not do: on Windows it leaves out
 * the files of a deduplicated share or a cloud folder (JDK-8265430).
 */
public final class Devices {
  private static final Pattern WINDOWS_DEVICE =
      Pattern.compile(
          "(?i)\\\\\\\\\\.\\\\(?![a-z]:\\\\).*|(.*\\\\)?(NUL|CON|CONOUT\\$|PRN|AUX|COM[1-9]|LPT[1-9])");

  private Devices() {}

  static boolean isDevice(Path path) {
    return isDevice(
        OperatingSystem.current(),
        path.toString(),
        Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
  }

  /** Takes whether Java calls the path "other": neither a regular file nor a folder. */
  public static boolean isDevice(OperatingSystem system, String path, boolean other) {
    return system == OperatingSystem.WINDOWS ? WINDOWS_DEVICE.matcher(path).matches() : other;
  }

  /** Whether there is a file, whose content a save would replace. */
  static boolean isFile(Path path) {
    return Files.exists(path) && !Files.isDirectory(path) && !isDevice(path);
  }
}
