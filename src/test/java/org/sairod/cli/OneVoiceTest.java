package org.sairod.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.sairod.analysis.Metric;
import org.sairod.analysis.PinnedOption;
import org.sairod.analysis.Study;
import org.sairod.engine.SolveOptions;
import org.sairod.io.StudyFiles;
import org.sairod.model.FaultyScenario;
import org.sairod.model.Parameter;
import org.sairod.model.RandomScenarios;
import org.sairod.model.Scenario;
import org.sairod.ui.WindowTest;

/** The window, the terminal and the report word the same result alike. */
class OneVoiceTest extends WindowTest {
  private static final List<SolveOptions> METHODS =
      List.of(SolveOptions.DEFAULT, SolveOptions.exact(0.02), SolveOptions.simulate(300, 5));

  @Test
  void onSeededRandomScenarios() throws IOException {
    open(Study.of(SMALL));
    for (int seed = 0; seed < 9; seed++) {
      Scenario scenario =
          seed == 0 ? FaultyScenario.TINY_RISK.scenario() : RandomScenarios.of(seed, 6);
      PinnedOption pinned =
          new PinnedOption(
                  scenario.with(seed % 4 == 3 ? Parameter.AT_LEAST : Parameter.MEETINGS, 1), true)
              .renamed("Pin");
      Study study =
          Study.of(scenario)
              .withPinnedOptions(List.of(pinned))
              .withOptions(METHODS.get(seed % METHODS.size()));
      Path file = folder.resolve(seed + ".json");
      Path page = folder.resolve(seed + ".html");
      StudyFiles.write(file, study);
      interact(() -> session.load(study));
      awaitSettled();
      Cli.run("report", file, "--out", page);
      assertAlike(
          Cli.run("run", file).out(), Files.readString(page).replaceAll("base64,[^\"]+", ""));
    }
  }

  private void assertAlike(String terminal, String report) {
    for (Metric metric : Metric.HEADLINES) {
      String label = textOf("#" + metric.key() + "-label");
      String value = textOf("#" + metric.key() + "-value");
      String detail = textOf("#" + metric.key() + "-detail");
      String difference =
          textOf("#" + metric.key() + "-comparison").replaceFirst(" (vs|from|to) Pin$", "");
      assertThat(terminal.lines().filter(line -> line.startsWith(label)))
          .singleElement()
          .asString()
          .contains("  " + value + " ", detail);
      assertThat(report)
          .contains(
              "<span>"
                  + label
                  + "</span>\n<strong>"
                  + value
                  + "</strong>\n<small>"
                  + detail
                  + "</small>")
          .containsPattern(
              "<td>"
                  + Pattern.quote(value)
                  + "(<small>[^<]*</small>\n)*<small>"
                  + Pattern.quote(difference)
                  + "( \\(95%: [^)]+\\))?</small>");
    }
  }
}
