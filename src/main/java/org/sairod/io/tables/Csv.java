package org.sairod.io.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.sairod.io.files.AtomicFiles;
import org.sairod.io.json.JsonText;
import org.sairod.words.Masking;

/**
 * Writes tables for spreadsheets, the same in every locale. A cell that is a {@link Number} keeps
 * all its digits, null and NaN are empty, and anything else is text that cannot act as a formula.
 */
public final class Csv {
  private static final CSVFormat COMMAS =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
  private static final String FORMULA_STARTS = "=+-@";

  private Csv() {}

  public static String text(List<String> header, Iterable<? extends List<?>> rows) {
    return text(COMMAS, header, rows);
  }

  /** With tabs between the cells, which is what a spreadsheet expects on the clipboard. */
  public static String tabbed(List<String> header, Iterable<? extends List<?>> rows) {
    return text(COMMAS.builder().setDelimiter('\t').get(), header, rows);
  }

  public static void write(Appendable out, List<String> header, Iterable<? extends List<?>> rows) {
    write(COMMAS, out, header, rows);
  }

  /** Saves safely, with the byte-order mark without which Excel garbles accents. */
  public static void save(Path file, List<String> header, Iterable<? extends List<?>> rows) {
    AtomicFiles.stream(
        file,
        bytes -> {
          Writer out = new OutputStreamWriter(bytes, UTF_8);
          out.write('\uFEFF');
          write(out, header, rows);
          out.flush();
        });
  }

  private static String text(
      CSVFormat format, List<String> header, Iterable<? extends List<?>> rows) {
    StringBuilder text = new StringBuilder();
    write(format, text, header, rows);
    return text.toString();
  }

  private static void write(
      CSVFormat format, Appendable out, List<String> header, Iterable<? extends List<?>> rows) {
    try {
      format.printRecord(out, header.stream().map(Csv::cell).toArray());
      for (List<?> row : rows) {
        format.printRecord(out, row.stream().map(Csv::cell).toArray());
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? JsonText.number(number) : "";
    }
    if (value == null || value instanceof Number) {
      return value == null ? "" : value.toString();
    }
    String text = Masking.of(value.toString());
    String start = text.stripLeading();
    return !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
  }
}
