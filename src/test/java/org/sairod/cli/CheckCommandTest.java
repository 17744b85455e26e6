package org.sairod.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sairod.analysis.Question;
import org.sairod.analysis.Study;
import org.sairod.analysis.logic.PaperCheck;
import org.sairod.io.StudyFiles;

class CheckCommandTest {
  private static final double BEDS_FULL = 0.62733427323;

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeScenario() {
    file = folder.resolve("ward.json");
    StudyFiles.write(
        file,
        Study.of(PaperCheck.SCENARIO)
            .withQuestions(List.of(new Question("P<0.25 [ F O=C ]", "Beds"))));
  }

  @Test
  void printsValuesVerdictsAndWitnessesAsJson() {
    JsonNode results =
        Cli.run("check", file, "P=? [ F O=C ]", "P<0.25 [ F o=C ]", "P<=0.0625 [ X i=2 ]", "--json")
            .json()
            .get("results");
    assertThat(results.at("/0/property").asText()).isEqualTo("P=? [ F O=C ]");
    assertThat(results.at("/0/errorBound").asDouble()).isStrictlyBetween(0.0, 1e-6);
    assertThat(results.at("/0/value").asDouble()).isCloseTo(BEDS_FULL, within(1e-6));
    assertThat(results.at("/1/value").toString()).isEqualTo("false");
    assertThat(results.at("/1/witness/run/2/O").asInt()).isEqualTo(1);
    assertThat(results.at("/2/value").isNull()).isTrue();
    assertThat(results.at("/2/verdict").asText()).isEqualTo("undecided");
  }

  @Test
  void answersTheSavedQuestionsInWords() {
    assertThat(Cli.run("check", file).out())
        .startsWith("Beds")
        .contains("Violated", "Exact: 0.62733", "The most likely run", "step  S  A  I  R  O  D  M");
    assertThat(Cli.run("check", file, "--csv").out()).contains(",Beds,0.62733", ",exact,violated");
  }

  @Test
  void asksFromEveryState() {
    assertThat(
            Cli.run("check", file, "P=? [ F O=C ]", "--all-states", "--json")
                .json()
                .at("/results/0/states")
                .toString())
        .isEqualTo("{\"certain\":715,\"impossible\":66,\"between\":935}");
    List<String> rows =
        Cli.run("check", file, "P=? [ F O=C ]", "--all-states", "--csv").out().lines().toList();
    assertThat(rows).hasSize(1717).startsWith("S,A,I,R,O,D,Q,Ra,P=? [ F O=C ],errorBound,unit");
    assertThat(rows).anyMatch(row -> row.startsWith("8,2,0,0,0,0,0,0,0.62733"));
  }

  @Test
  void aSimulatedAnswerHasAnIntervalAndNoBound() {
    JsonNode result =
        Cli.run("check", file, "P=? [ F O=C ]", "--method", "simulate", "--runs", 4000, "--json")
            .json()
            .at("/results/0");
    assertThat(result.has("errorBound")).isFalse();
    assertThat(BEDS_FULL)
        .isBetween(result.at("/interval/0").asDouble(), result.at("/interval/1").asDouble());
  }

  @Test
  void pointsAtASyntaxErrorAndAnswersNothing() {
    Cli result = Cli.run("check", file, "P=? [ F o=C ]", "P=? [ F o= ]");
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err())
        .contains("P=? [ F o= ]\n           ^", "question 2, column 12: expected");
  }
}
