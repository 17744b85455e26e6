package org.sairod.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.sairod.io.AtomicFiles;
import org.sairod.model.BadInputException;

/** Judges where a picture or a page is to go, before the work of making it. */
final class Outputs {
  /** A name that ends so promises another format, and may be somebody's scenario. */
  private static final List<String> FORMATS =
      List.of("json", "png", "html", "csv", "pdf", "svg", "jpg", "jpeg", "docx");

  private Outputs() {}

  static Path check(Path out, String format) {
    String name = String.valueOf(out.getFileName()).toLowerCase(Locale.ROOT);
    for (String other : FORMATS) {
      if (!other.equals(format) && name.endsWith("." + other)) {
        throw new BadInputException(
            "--out",
            "the file will be "
                + format.toUpperCase(Locale.ROOT)
                + ", but its name ends in ."
                + other,
            "End the name in ." + format);
      }
    }
    AtomicFiles.checkWritable(out);
    return out;
  }
}
