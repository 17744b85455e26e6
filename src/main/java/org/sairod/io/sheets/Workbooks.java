package org.sairod.io.sheets;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.sairod.model.BadInputException;

/** Reads an .xlsx file. Of its sheets it takes the first whose header is best recognised. */
final class Workbooks {
  private static final long MOST_UNPACKED = 64 << 20;
  private static final int MOST_SHEETS = 20;

  /** The format's own numbers for dates. */
  private static final Set<Integer> DATE_FORMATS = Set.of(14, 15, 16, 17, 22);

  private Workbooks() {}

  static Sheet read(byte[] bytes) {
    try {
      requireSmall(bytes);
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        List<Sheet> sheets = new ArrayList<>();
        for (org.dhatim.fastexcel.reader.Sheet each :
            book.getSheets().limit(MOST_SHEETS).toList()) {
          try (Stream<Row> rows = each.openStream()) {
            sheets.add(sheet(rows.iterator()));
          }
        }
        return Collections.max(
            sheets, Comparator.comparingInt(sheet -> Header.find(sheet).roles().size()));
      }
    } catch (BadInputException known) {
      throw known;
    } catch (IOException | RuntimeException damaged) {
      // The reader lets a damaged file fail in any way.
      BadInputException refusal =
          new BadInputException(
              "", "it is not a sound .xlsx workbook", "Save it again as .xlsx, or as CSV");
      refusal.initCause(damaged);
      throw refusal;
    }
  }

  /** A small file can unpack to gigabytes, whatever sizes it declares. */
  private static void requireSmall(byte[] bytes) throws IOException {
    long size = 0;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            size += read;
            if (size > MOST_UNPACKED) {
              throw new BadInputException(
                  "",
                  "the workbook unpacks to more than " + (MOST_UNPACKED >> 20) + " MB",
                  "Keep only the sheet with the counts");
            }
          }
        }
      }
    }
  }

  private static Sheet sheet(Iterator<Row> written) {
    List<List<String>> rows = new ArrayList<>();
    written.forEachRemaining(
        row -> {
          while (rows.size() < Math.min(Sheet.MOST_ROWS, row.getRowNum() - 1)) {
            rows.add(List.of());
          }
          Sheet.add(rows, row.stream().map(Workbooks::text).toList());
        });
    return new Sheet(rows);
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    String text = cell.getText();
    boolean number =
        (cell.getType() == CellType.NUMBER || cell.getType() == CellType.FORMULA)
            && cell.getValue() instanceof BigDecimal;
    String format =
        Objects.requireNonNullElse(cell.getDataFormatString(), "")
            .replaceAll("\"[^\"]*\"|\\[[^]]*]", "");
    boolean date =
        (cell.getDataFormatId() != null && DATE_FORMATS.contains(cell.getDataFormatId()))
            || format.matches("(?i).*(d.*m|m.*d).*");
    // Only the library knows whether the workbook counts its days from 1904.
    return number && date && cell.getType() == CellType.NUMBER
        ? cell.asDate().toLocalDate().toString()
        : text;
  }
}
