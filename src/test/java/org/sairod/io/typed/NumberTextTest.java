package org.sairod.io.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sairod.model.BadInputException;
import org.sairod.model.Parameter;
import org.sairod.model.Range;

class NumberTextTest {
  private static final Range COUNT = Parameter.POPULATION.range();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0.5       | 0.5
          0,5       | 0.5
          ,5        | 0.5
          5.        | 5
          50%       | 0.5
          35 %      | 0.35
          0,7%      | 0.007
          0,125     | 0.125
          2.125     | 2.125
          1234,567  | 1234.567
          1,000,000 | 1000000
          1.000.000 | 1000000
          1,000.5   | 1000.5
          1.000,5   | 1000.5
          1 000     | 1000
          1\u202f000| 1000
          1’000     | 1000
          +3        | 3
          −3        | -3
          -0        | 0
          1,5E-3    | 0.0015
          ０．５    | 0.5
          ٠٫٥       | 0.5
          """)
  void reads(String text, double value) {
    assertThat(Double.valueOf(NumberText.parse("x", text))).isEqualTo(Double.valueOf(value));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "x",
        ".",
        "1,2,3",
        "1 2",
        "1,00,000",
        "NaN",
        "1e999",
        "0x10",
        "5f",
        "10²",
        "½"
      })
  void refuses(String text) {
    assertThatThrownBy(() -> NumberText.parse("x", text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("x: ");
  }

  @Test
  void neverGuesses() {
    assertThatThrownBy(() -> NumberText.parse("x", "1,000")).hasMessageContaining("1000 or 1.");
    assertThatThrownBy(() -> NumberText.parse("x", "12,345"))
        .hasMessageContaining("12345 or 12.345");
    assertThatThrownBy(() -> NumberText.parse("x", "20.000", COUNT))
        .hasMessageContaining("ambiguous");
    assertThatThrownBy(() -> NumberText.parse("x", "500%", COUNT)).hasMessageContaining("percent");
  }

  @Test
  void holdsToTheRange() {
    assertThat(NumberText.parse("x", "5.0", COUNT)).isEqualTo(5);
    assertThatThrownBy(() -> NumberText.parse("x", "5,5", COUNT)).hasMessageContaining("whole");
    assertThatThrownBy(() -> NumberText.parse("x", "101%", Range.PROBABILITY))
        .hasMessageContaining("from 0 to 1");
  }

  @Test
  void anyTypingGivesANumberOrAMessage() {
    Random random = new Random(3);
    String keys = "0123456789000..,,' _-+e%";
    int read = 0;
    for (int round = 0; round < 20_000; round++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(random.nextInt(9), 0, keys.length())
          .forEach(key -> text.append(keys.charAt(key)));
      try {
        assertThat(NumberText.parse("x", text.toString())).isFinite();
        read++;
      } catch (BadInputException refusal) {
        assertThat(refusal.faults()).hasSize(1);
      }
    }
    assertThat(read).isGreaterThan(1000);
  }
}
