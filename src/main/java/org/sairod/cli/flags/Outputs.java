package org.sairod.cli.flags;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.sairod.io.FileKind;
import org.sairod.io.files.AtomicFiles;
import org.sairod.model.BadInputException;
import picocli.CommandLine.Option;

/** Judges where a file is to go, before the work of making it. */
public final class Outputs {
  /** A name that ends so promises another format, and may be somebody's scenario. */
  private static final List<String> FORMATS =
      List.of("json", "png", "html", "csv", "pdf", "svg", "jpg", "jpeg", "docx");

  @Option(
      names = "--force",
      description = "Replace the file at --out even if it is of another kind.")
  private boolean force;

  public Path check(Path out, FileKind kind) {
    if (kind == FileKind.PNG || kind == FileKind.HTML) {
      checkName(out, kind.name().toLowerCase(Locale.ROOT));
    }
    AtomicFiles.checkWritable(out);
    if (!force) {
      kind.checkReplaceable(out, "Use another name, or add --force to replace it");
    }
    return out;
  }

  private static void checkName(Path out, String format) {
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
  }
}
