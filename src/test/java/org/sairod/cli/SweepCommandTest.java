package org.sairod.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sairod.analysis.Study;
import org.sairod.analysis.policy.Goals;
import org.sairod.io.StudyFiles;

class SweepCommandTest {
  private Path file;

  @BeforeEach
  void writeScenario(@TempDir Path folder) {
    file = folder.resolve("small.json");
    StudyFiles.write(file, Study.of(Goals.SMALL));
  }

  @Test
  void theSampleGivesThePapersRiskAgainstMeetingsAndBeds() {
    JsonNode points =
        Cli.run("sweep", "sample-scenarios/paper-distancing.json", "--json").json().get("points");

    assertThat(points).hasSize(20).allMatch(point -> point.get("errorBound").asDouble() <= 1e-6);
    assertThat(points.get(16).get("values").toString()).isEqualTo("{\"meetings\":5,\"beds\":1}");
    assertThat(points.get(0).get("risk").asDouble()).isCloseTo(0.004704278, within(1e-6));
    assertThat(points.get(16).get("risk").asDouble()).isCloseTo(0.137960989, within(1e-6));
    assertThat(points.get(19).get("risk").asDouble()).isCloseTo(0.105071827, within(1e-6));
  }

  @Test
  void simulatedPointsHaveIntervalsInPlaceOfABound() {
    JsonNode point =
        Cli.run("sweep", file, "--vary", "ω=0.3", "--method", "simulate", "--runs", 400, "--json")
            .json()
            .at("/points/0");

    assertThat(point.has("errorBound")).isFalse();
    assertThat(point.get("runs").asInt()).isEqualTo(400);
    assertThat(point.get("risk").asDouble())
        .isBetween(point.at("/riskInterval/0").asDouble(), point.at("/riskInterval/1").asDouble());
  }

  @Test
  void anInvalidPointKeepsItsRowInEveryFormat() {
    Cli csv = Cli.run("sweep", file, "--vary", "beta=0.5,0.9", "--csv");

    assertThat(csv.exit()).isZero();
    assertThat(csv.err()).contains("1 of 2 points");
    assertThat(csv.out().lines())
        .satisfiesExactly(
            header -> assertThat(header).startsWith("beta,risk,"),
            valid -> assertThat(valid).startsWith("0.5,0.").contains(",exact,"),
            invalid -> assertThat(invalid).startsWith("0.9,,").contains("more than 1"));
    assertThat(Cli.run("sweep", file, "--vary", "beta=0.5,0.9").out()).contains("Invalid: ");
    JsonNode point =
        Cli.run("sweep", file, "--vary", "beta=0.5,0.9", "--json").json().at("/points/1");
    assertThat(point.has("risk")).isFalse();
    assertThat(point.get("error").asText()).contains("beta + delta");
  }

  @Test
  void aTornadoStartsWithTheScenarioAndSaysEachMove() {
    JsonNode points = Cli.run("sweep", file, "--tornado", "10%", "--json").json().get("points");

    assertThat(points.get(0).get("risk"))
        .isEqualTo(Cli.run("run", file, "--json").json().at("/final/risk"));
    assertThat(points.findValuesAsText("move")).contains("ω 0.5 → 0.45", "C 1 → 2");
    assertThat(Cli.run("sweep", file, "--tornado").out()).contains("ω 0.5 → 0.6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --json                                   | no saved sweep
          --vary meetings                          | NAME=VALUES
          --vary meeting=1:5                       | Use one of omega, meetings
          --vary beds=5:1                          | --vary beds: the range
          --vary beds=1 --vary beds=2              | varied twice
          --vary beds=1:200 --vary meetings=1:200  | 40,000 points
          --vary omega=2.0                         | no point could be solved
          --vary beds=1 --tornado                  | Choose one
          --tornado 5                              | out of range
          """)
  void badInputExitsWithTwo(String flags, String message) {
    Cli run =
        Cli.run(Stream.concat(Stream.of("sweep", file), Stream.of(flags.split(" "))).toArray());

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
