package org.sairod.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sairod.analysis.Study;
import org.sairod.chart.Pixels;
import org.sairod.io.StudyFiles;
import org.sairod.report.Studies;

class PlotCommandTest {
  private static final Study STUDY = Studies.withEverything();

  @TempDir Path folder;
  private Path file;
  private Path png;

  @BeforeEach
  void writeScenario() {
    file = folder.resolve("study.json");
    png = folder.resolve("chart.png");
    StudyFiles.write(file, STUDY);
  }

  private Cli plot(String flags) {
    List<Object> args = new ArrayList<>(List.of("plot", file, "--out", png));
    args.addAll(List.of(flags.split(" ")));
    return Cli.run(args.toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"risk", "cdf", "meetings", "compartments", "all", "sweep", "tornado", "tradeoff"})
  void aChartHasThePixelsOfBothItsFirstSeries(String chart) throws IOException {
    assertThat(plot("--chart " + chart).exit()).isZero();
    Pixels pixels = Pixels.of(png);
    assertThat(pixels.count(Pixels.BLUE, 100)).isGreaterThan(100);
    assertThat(pixels.count(Pixels.VERMILION, 100)).isGreaterThan(100);
  }

  @Test
  void theTableAndTheFlowDiagramAreDrawn() throws IOException {
    assertThat(plot("--chart policy --scale 1").exit()).isZero();
    assertThat(Pixels.of(png).count(0xFDE725, 60))
        .as("cells of the most meetings")
        .isGreaterThan(1000);
    assertThat(plot("--chart flow --step 2 --scale 1").exit()).isZero();
    assertThat(Pixels.of(png).count(Pixels.WHITE)).isBetween(200_000, 380_000);
  }

  @Test
  void thePictureHasTheSizeAskedForAndServesAsAScenarioFile() throws IOException {
    Cli done = plot("--chart risk --size slide --width 500 --scale 1,5 --caption");
    assertThat(done.out()).isEmpty();
    assertThat(List.of(Pixels.of(png).width(), Pixels.of(png).height())).containsExactly(750, 810);
    assertThat(StudyFiles.read(png)).isEqualTo(STUDY);
    assertThat(Cli.run("run", png, "--json").out()).isEqualTo(Cli.run("run", file, "--json").out());
    plot("--chart risk --no-scenario");
    assertThat(Cli.run("run", png).err()).contains("carries no scenario");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --chart pie                         | COMPARTMENTS
          --scale 0                           | --scale
          --scale NaN                         | --scale
          --width 4000 --scale 8              | --scale: the picture would have
          --chart risk --step 1               | only the flow diagram
          --chart flow --step 7               | end at step 6
          --chart sweep                       | sweep: the file has none
          --chart policy                      | policyGoal: the file has none
          """)
  void badInputIsNamedAndWritesNothing(String flags, String message) {
    StudyFiles.write(file, STUDY.withSweep(Optional.empty()).withGoal(Optional.empty()));
    Cli refused = plot(flags);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(message).doesNotContain("Exception");
    assertThat(png).doesNotExist();
  }

  @Test
  void neitherCommandWritesOverTheScenario() {
    for (String command : List.of("plot", "report")) {
      assertThat(Cli.run(command, file, "--out", file).err()).contains("its name ends in .json");
      assertThat(StudyFiles.read(file)).isEqualTo(STUDY);
    }
  }

  @Test
  void aBriefReportHasTheQuestionsButNoSweep() {
    Path page = folder.resolve("page.html");
    assertThat(Cli.run("report", file, "--out", page, "--brief").exit()).isZero();
    assertThat(page).content().contains("<h2>Questions</h2>").doesNotContain("<h2>Sweep</h2>");
  }
}
