package org.sairod.io.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;

/** Turns a file's bytes into text, whichever way an editor saved them. */
public final class Encodings {
  private static final char UNREADABLE = '\uFFFD';

  private Encodings() {}

  /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252. */
  public static String decode(byte[] bytes, String source) {
    Charset unicode = unicodeForm(bytes);
    Optional<String> text = strictly(bytes, unicode);
    if (text.isPresent()) {
      return text.get();
    }
    String damaged = new String(bytes, unicode);
    if (!unicode.equals(UTF_8) || isMostlySound(damaged)) {
      long line = damaged.substring(0, damaged.indexOf(UNREADABLE) + 1).lines().count();
      throw new BadFileException(
          source + ", line " + line,
          "the file is " + unicode.name() + " text, but a character here is damaged",
          "Type it again, and save the file as UTF-8");
    }
    return strictly(bytes, Charset.forName("windows-1252"))
        .orElseThrow(
            () ->
                new BadFileException(
                    source,
                    "it is not text in UTF-8, UTF-16 or Windows-1252",
                    "Choose another file, or save this one as UTF-8"));
  }

  /**
   * Whether {@link #decode} has to assume Windows-1252, which no mark tells from other code pages.
   */
  public static boolean isAssumed(byte[] bytes) {
    return strictly(bytes, unicodeForm(bytes)).isEmpty();
  }

  /**
   * Text in a code page is hardly ever sound UTF-8 by chance, so this is UTF-8 with stray bytes.
   */
  private static boolean isMostlySound(String text) {
    return text.startsWith("\uFEFF")
        || text.chars()
                .filter(letter -> letter > 0x7F)
                .map(letter -> letter == UNREADABLE ? -1 : 1)
                .sum()
            > 0;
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

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException notThisCharset) {
      return Optional.empty();
    }
  }
}
