package org.sairod.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.sairod.analysis.Study;
import org.sairod.io.files.BadFileException;
import org.sairod.io.format.StudyJson;

/** Whatever a file holds, the reader gives a study or a clear message, and nothing else. */
class ReaderFuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 4000);
  private static final Pattern TOKEN = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*\"|[\\w.]+|\\S");
  private static final Pattern JARGON = Pattern.compile("Exception|jackson|NaN is|-2 is|Feature");
  private static final List<String> ODD_VALUES =
      List.of(
          "null",
          "true",
          "[]",
          "{}",
          "[[]]",
          "[null]",
          "[{}]",
          "\"\"",
          "-1",
          "-0",
          "0",
          "1",
          "0.5",
          "1e400",
          "1e-400",
          "2147483648",
          "100000000",
          "\"1,5\"",
          "\"5%\"",
          "\"1e9999\"",
          "\".\"");

  private final Random random = new Random(20);

  @Test
  void whatIsWrittenIsReadBackEqual() {
    Studies studies = new Studies(1);
    for (int round = 0; round < ROUNDS / 8; round++) {
      Study study = studies.next();
      assertThat(StudyJson.read(StudyJson.write(study).getBytes(UTF_8), "")).isEqualTo(study);
    }
  }

  @Test
  void damagedBytes() throws IOException {
    byte[] whole = Files.readAllBytes(Studies.EVERY_FEATURE);
    fuzz(
        () -> {
          byte[] bytes =
              Arrays.copyOf(
                  whole, random.nextInt(8) == 0 ? 1 + random.nextInt(whole.length) : whole.length);
          for (int hits = 1 + random.nextInt(2); hits > 0; hits--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
          }
          return bytes;
        });
  }

  @Test
  void swappedKeysAndValues() throws IOException {
    List<String> tokens =
        TOKEN
            .matcher(Files.readString(Studies.EVERY_FEATURE))
            .results()
            .map(MatchResult::group)
            .toList();
    fuzz(
        () -> {
          List<String> changed = new ArrayList<>(tokens);
          for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
            changeOne(changed, random.nextBoolean() ? ODD_VALUES : tokens);
          }
          return String.join(" ", changed).getBytes(UTF_8);
        });
  }

  /** Replaces a key, or a value together with all that its brackets hold. */
  private void changeOne(List<String> tokens, List<String> replacements) {
    int from = 1 + random.nextInt(tokens.size() - 1);
    String replacement = replacements.get(random.nextInt(replacements.size()));
    if (tokens.get(from).matches("[,:}\\]]") || replacement.matches("[,:{}\\[\\]]")) {
      return;
    }
    int to = from;
    int depth = 0;
    do {
      String token = tokens.get(to++);
      depth += token.matches("[{\\[]") ? 1 : token.matches("[}\\]]") ? -1 : 0;
    } while (depth > 0);
    tokens.subList(from + 1, to).clear();
    tokens.set(from, replacement);
  }

  private static void fuzz(Supplier<byte[]> files) {
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = files.get();
      Study study;
      try {
        study = StudyJson.read(bytes, "a.json");
      } catch (BadFileException refusal) {
        assertThat(refusal.getMessage().lines())
            .allMatch(line -> line.startsWith("a.json") && !JARGON.matcher(line).find());
        continue;
      }
      assertThat(StudyJson.read(StudyJson.write(study))).isEqualTo(study);
      read++;
    }
    assertThat(read).as("files that still read").isBetween(ROUNDS / 100, ROUNDS * 9 / 10);
  }
}
