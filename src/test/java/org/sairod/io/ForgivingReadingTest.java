package org.sairod.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sairod.io.Studies.CLEAN;
import static org.sairod.io.Studies.spoilt;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sairod.analysis.Study;
import org.sairod.io.format.StudyJson;
import org.sairod.model.Parameter;

/** Files as people write them give the same study as a clean one. */
class ForgivingReadingTest {
  private final Study clean = StudyJson.read(CLEAN);

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeWithAndWithoutItsMark(String encoding) {
    Charset charset = Charset.forName(encoding);
    assertThat(StudyJson.read(CLEAN.getBytes(charset), "")).isEqualTo(clean);
    assertThat(StudyJson.read(("\uFEFF" + CLEAN).getBytes(charset), "")).isEqualTo(clean);
  }

  @Test
  void windows1252WithItsMicroSign() {
    byte[] bytes = spoilt("\"mu\"", "\"\u00b5\"").getBytes(Charset.forName("windows-1252"));
    assertThat(StudyJson.read(bytes, "")).isEqualTo(clean);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", " // why\r", " # why\n", " /* why\n not */ ", "\n\n\t"})
  void lineEndsAndComments(String end) {
    assertThat(StudyJson.read(CLEAN.replace("\n", end))).isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "steps": 20       | "steps": 20,
          0.5}],            | 0.5,},],
          "population"      | "POPULATION"
          "lowThreshold"    | "lowthreshold"
          "A": 3            | "a": 3
          "A": 3            | "A": 3, "S": 15, "Ra": 0
          "symptomatic"     | "Symptomatic"
          "type": "adaptive"| "Type": "ADAPTIVE"
          "omega"           | "ω"
          "omega"           | "Ω"
          "beds"            | beds
          "beds"            | 'beds'
          "beds": 1         | "beds": 1.0
          "beds": 1         | "beds": "1"
          "beds": 1         | "beds": " 1,0 "
          18                | 1.8e1
          0.45              | "0,45"
          0.45              | .45
          0.35              | "35%"
          0.05              | "5,0 %"
          "steps": 20       | "steps": null, "$schema": "scenario.schema.json"
          """)
  void otherSpellings(String from, String to) {
    assertThat(StudyJson.read(spoilt(from, to))).isEqualTo(clean);
  }

  @Test
  void aLoneStartNeedsNoBrackets() {
    String list = "[{\"A\": 1, \"probability\": 0.5}, {\"A\": 3, \"probability\": 0.5}]";
    assertThat(StudyJson.read(spoilt(list, "{\"A\": 2}")))
        .isEqualTo(StudyJson.read(spoilt(list, "[{\"A\": 2}]")));
  }

  @Test
  void theOptionalProbabilitiesMayStandAtTheTop() {
    Study study = StudyJson.read(spoilt("\"steps\"", "\"γ\": 0.9, \"steps\""));
    assertThat(study.scenario()).isEqualTo(clean.scenario().with(Parameter.GAMMA, 0.9));
  }
}
