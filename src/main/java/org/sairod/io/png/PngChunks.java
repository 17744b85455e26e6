package org.sairod.io.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;
import org.sairod.io.files.BadFileException;
import org.sairod.io.files.FileLimits;

/** The chunks that a PNG file is made of, and the one in which it carries a scenario. */
public final class PngChunks {
  public static final String SCENARIO = "SAIROD scenario";

  private static final String TEXT = "iTXt";

  /** A chunk's length, type and checksum take four bytes each. */
  private static final int FRAME = 12;

  private PngChunks() {}

  public static byte[] signature() {
    return "\u0089PNG\r\n\u001a\n".getBytes(ISO_8859_1);
  }

  public static boolean isPng(byte[] bytes) {
    return holds(bytes, 0, signature());
  }

  static byte[] chunk(String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(FRAME + data.length);
    chunk.putInt(data.length).put(type.getBytes(ISO_8859_1)).put(data);
    return chunk.putInt(checksum(chunk.array(), 0, data.length)).array();
  }

  /** A chunk of UTF-8 text, with no language named. */
  static byte[] text(String keyword, boolean deflated, byte[] text) {
    byte[] start = (keyword + "\0" + (deflated ? "\1" : "\0") + "\0\0\0").getBytes(ISO_8859_1);
    return chunk(
        TEXT, ByteBuffer.allocate(start.length + text.length).put(start).put(text).array());
  }

  /**
   * The scenario file inside a picture, or enough of it to see that it is too large. It comes
   * before the pixels, so the start of the picture is enough.
   *
   * @throws BadFileException if there is none, or it is damaged
   */
  public static byte[] scenarioIn(byte[] png, Object source) {
    byte[] wanted = (TEXT + SCENARIO + "\0").getBytes(ISO_8859_1);
    ByteBuffer file = ByteBuffer.wrap(png);
    int at = signature().length;
    while (at <= png.length - FRAME) {
      int length = file.getInt(at);
      boolean whole = length >= 0 && length <= png.length - FRAME - at;
      if (holds(png, at + 4, wanted)) {
        if (!whole || file.getInt(at + 8 + length) != checksum(png, at, length)) {
          throw damaged(source);
        }
        int start = at + 4 + wanted.length;
        return unpack(new ByteArrayInputStream(png, start, at + 8 + length - start), source);
      }
      at = whole ? at + FRAME + length : png.length;
    }
    throw new BadFileException(
        source,
        "this picture carries no scenario",
        "Open a PNG as SAIROD Explorer saved it; editing or pasting a picture can drop its scenario");
  }

  /** Other programs may rewrite the chunk with a language, or without compression. */
  private static byte[] unpack(InputStream data, Object source) {
    try {
      boolean deflated = data.readNBytes(2)[0] == 1;
      for (int labels = 0; labels < 2; ) {
        labels += data.read() <= 0 ? 1 : 0;
      }
      try (InputStream text = deflated ? new InflaterInputStream(data) : data) {
        return text.readNBytes(FileLimits.SCENARIO_BYTES + 1);
      }
    } catch (IOException | IndexOutOfBoundsException cutShort) {
      throw damaged(source);
    }
  }

  private static BadFileException damaged(Object source) {
    return new BadFileException(
        source, "the scenario in this picture is damaged", "Use another copy of the picture");
  }

  private static int checksum(byte[] bytes, int chunkStart, int dataLength) {
    CRC32 sum = new CRC32();
    sum.update(bytes, chunkStart + 4, 4 + dataLength);
    return (int) sum.getValue();
  }

  private static boolean holds(byte[] bytes, int at, byte[] part) {
    return bytes.length - at >= part.length
        && Arrays.equals(bytes, at, at + part.length, part, 0, part.length);
  }
}
