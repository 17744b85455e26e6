package org.sairod.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** Turns a file's bytes into text, whichever way an editor saved them. */
final class Encodings {
  private Encodings() {}

  /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252. */
  static String decode(byte[] bytes, String source) {
    Charset unicode = unicodeForm(bytes);
    try {
      return strictly(bytes, unicode);
    } catch (CharacterCodingException notUnicode) {
      if (!unicode.equals(UTF_8) || startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
        throw new BadFileException(
            source,
            "it starts as " + unicode.name() + " text, but is damaged or cut short",
            "Save it again as UTF-8");
      }
    }
    try {
      return strictly(bytes, Charset.forName("windows-1252"));
    } catch (CharacterCodingException notText) {
      throw new BadFileException(
          source,
          "it is not text in UTF-8, UTF-16 or Windows-1252",
          "Choose a scenario file, or save this one as UTF-8");
    }
  }

  /** Without a mark, the zero bytes of the first character tell, since that is always ASCII. */
  private static Charset unicodeForm(byte[] bytes) {
    if (startsWith(bytes, 0, 0)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFE, 0xFF) || startsWith(bytes, 0)) {
      return UTF_16BE;
    }
    if (startsWith(bytes, 0xFF, 0xFE) || (bytes.length > 1 && bytes[1] == 0)) {
      boolean wide = bytes.length > 3 && bytes[2] == 0 && bytes[3] == 0;
      return wide ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    return UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    for (int index = 0; index < start.length; index++) {
      if (index >= bytes.length || Byte.toUnsignedInt(bytes[index]) != start[index]) {
        return false;
      }
    }
    return true;
  }

  private static String strictly(byte[] bytes, Charset charset) throws CharacterCodingException {
    return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
  }
}
