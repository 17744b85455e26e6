package org.sairod.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.sairod.io.files.AtomicFiles;
import org.sairod.io.files.FileLimits;
import org.sairod.io.format.StudyJson;
import org.sairod.io.png.PngChunks;

/** A kind of file that the program writes. None replaces a file of another kind unasked. */
public enum FileKind {
  SCENARIO("a scenario", "json"),
  PNG("a PNG picture", "png"),
  HTML("a web page", "html?"),
  PRISM("an export for PRISM", "");

  private static final Pattern MARKUP = Pattern.compile("(?is)\\W*<(!doctype html|html).*");
  private static final Pattern PRISM_TEXT =
      Pattern.compile("(?s)\\s*(\\d+ \\d+|\\(s,|0=\"|//|[PS](min|max)?[=<>]|filter|\"|$).*");
  private static final Pattern PLAIN_TEXT =
      Pattern.compile("(?s)\\s*[^\\s{\\[<%][^\\x00-\\x08]*|\\s*(\\{\\s*})?\\s*");
  private static final int GLIMPSE = 1000;

  private final String description;
  private final String endings;

  FileKind(String description, String endings) {
    this.description = description;
    this.endings = endings;
  }

  /**
   * Refuses a place that holds something else. An empty file may go, and so may a placeholder of
   * plain text whose name is this kind's.
   *
   * @param mend how the user can have it replaced all the same
   */
  public void checkReplaceable(Path file, String mend) {
    byte[] old =
        AtomicFiles.replacedStart(file, this == SCENARIO ? FileLimits.SCENARIO_BYTES : GLIMPSE);
    String start = new String(old, 0, Math.min(GLIMPSE, old.length), StandardCharsets.ISO_8859_1);
    boolean named =
        !endings.isEmpty()
            && String.valueOf(file.getFileName()).matches("(?is).*\\.(" + endings + ")");
    if (old.length > 0 && !holds(old, start) && !(named && PLAIN_TEXT.matcher(start).matches())) {
      throw AtomicFiles.notSaved(
          file, "the file there is not " + description + ", and is left untouched", mend);
    }
  }

  private boolean holds(byte[] content, String start) {
    return switch (this) {
      case SCENARIO -> StudyJson.isMeantAsScenario(content);
      case PNG -> PngChunks.isPng(content);
      case HTML -> MARKUP.matcher(start).matches();
      case PRISM -> PRISM_TEXT.matcher(start).matches();
    };
  }
}
