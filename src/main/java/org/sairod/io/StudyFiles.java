package org.sairod.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sairod.analysis.Study;
import org.sairod.io.files.AtomicFiles;
import org.sairod.io.files.BadFileException;
import org.sairod.io.files.Encodings;
import org.sairod.io.files.FileLimits;
import org.sairod.io.files.FileStamp;
import org.sairod.io.format.StudyJson;
import org.sairod.io.png.PngChunks;

/** Opens and saves scenario files. Failures are {@link BadFileException}s. */
public final class StudyFiles {
  private static final String ASSUMED_ENCODING =
      " is not UTF-8, and was read as Windows-1252. If its names look wrong, save it as UTF-8 in a text editor.";

  /**
   * A study and where it came from.
   *
   * @param picture whether the file is an exported PNG, over which the study cannot be saved
   * @param warnings sentences on what had to be assumed in reading it
   */
  public record Opened(Study study, FileStamp stamp, boolean picture, List<String> warnings) {}

  private StudyFiles() {}

  public static Study read(Path file) {
    return open(file).study();
  }

  public static Opened open(Path file) {
    byte[] bytes = bytesOf(file);
    boolean picture = PngChunks.isPng(bytes);
    byte[] json = picture ? PngChunks.scenarioIn(bytes, file) : bytes;
    Study study = StudyJson.read(json, file.toString());
    List<String> warnings =
        Encodings.isAssumed(json) ? List.of(file + ASSUMED_ENCODING) : List.of();
    return new Opened(study, FileStamp.of(file, bytes), picture, warnings);
  }

  /** Saves safely, and only what is sure to open again. */
  public static FileStamp write(Path file, Study study) {
    byte[] bytes = StudyJson.write(study).getBytes(UTF_8);
    StudyJson.read(bytes, file + " (not saved)");
    checkWritable(file);
    AtomicFiles.write(file, bytes);
    return FileStamp.of(file, bytes);
  }

  /** Refuses now the places where {@link #write} would not save. */
  public static void checkWritable(Path file) {
    AtomicFiles.checkWritable(file);
    byte[] old = AtomicFiles.replacedStart(file, FileLimits.SCENARIO_BYTES + 1);
    if (PngChunks.isPng(old)) {
      throw AtomicFiles.notSaved(file, "the file there is a picture", "Use a name ending in .json");
    }
    if (StudyJson.isNewerFormat(old)) {
      throw AtomicFiles.notSaved(
          file, "the file there has a newer format, and is left untouched", "Use another name");
    }
  }

  /** The content, or enough of it to see that it is too large. The file may be a pipe. */
  private static byte[] bytesOf(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadFileException(file, "it is a folder", "Choose a scenario file in it");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(FileLimits.SCENARIO_BYTES + 1);
    } catch (IOException failure) {
      throw new BadFileException(
          file,
          "it cannot be read: " + BadFileException.reason(failure),
          "Check its name, its folder and its permissions");
    }
  }
}
