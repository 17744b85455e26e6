package org.sairod.io.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.sairod.io.files.BadFileException;
import org.sairod.io.files.Encodings;
import org.sairod.model.BadInputException;

/** Opens a file of text or a workbook as a {@link Sheet}. */
public final class Sheets {
  public static final int MOST_BYTES = 8 << 20;

  private static final String SEPARATORS = "\t;,|";
  private static final int LINES_SNIFFED = 200;

  private Sheets() {}

  /**
   * Reads a workbook or a text file.
   *
   * @throws BadFileException if it cannot be read, or is too large
   */
  public static Sheet open(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MOST_BYTES + 1);
    } catch (IOException failure) {
      throw new BadFileException(
          file,
          "it cannot be read: " + BadFileException.reason(failure),
          "Check its name, its folder and its permissions");
    }
    return BadFileException.naming(file, () -> of(bytes));
  }

  static Sheet of(byte[] bytes) {
    if (bytes.length > MOST_BYTES) {
      throw tooLarge();
    }
    if (bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3) {
      return Workbooks.read(bytes);
    }
    if (bytes.length > 1 && bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF) {
      throw new BadInputException(
          "",
          "it is an old or a locked workbook",
          "Save it as .xlsx without a password, or as CSV");
    }
    return of(Encodings.decode(bytes, "the table"));
  }

  /**
   * Takes the separator under which a header is best recognised, or else the one that is commonest.
   */
  public static Sheet of(String text) {
    if (text.length() > MOST_BYTES) {
      throw tooLarge();
    }
    String start = text.lines().limit(LINES_SNIFFED).collect(Collectors.joining("\n"));
    String head = start.substring(0, Math.min(start.length(), 1 << 16));
    char separator =
        Collections.max(
            SEPARATORS.chars().mapToObj(each -> (char) each).toList(),
            Comparator.<Character>comparingInt(each -> recognised(head, each))
                .thenComparingLong(
                    each -> head.lines().filter(line -> line.indexOf(each) >= 0).count()));
    return split(text, separator);
  }

  private static int recognised(String head, char separator) {
    try {
      return Header.find(split(head, separator)).roles().size();
    } catch (BadInputException notThisOne) {
      return -1;
    }
  }

  private static Sheet split(String text, char separator) {
    List<List<String>> rows = new ArrayList<>();
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(separator != '\t')
            .setTrailingData(true)
            .setLenientEof(true)
            .get();
    try (CSVParser parser = CSVParser.parse(text.replace("\uFEFF", ""), format)) {
      for (CSVRecord record : parser) {
        Sheet.add(rows, record.toList());
      }
    } catch (IOException | UncheckedIOException broken) {
      throw new BadInputException(
          "row " + (rows.size() + 1),
          "its quotes do not pair up",
          "Close them, or save the table again as CSV");
    }
    return new Sheet(rows);
  }

  private static BadInputException tooLarge() {
    return new BadInputException(
        "",
        "the table is larger than " + (MOST_BYTES >> 20) + " MB",
        "Keep only the dates and the counts");
  }
}
