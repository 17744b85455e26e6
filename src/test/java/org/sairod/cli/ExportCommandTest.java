package org.sairod.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sairod.analysis.Study;
import org.sairod.analysis.logic.PaperCheck;
import org.sairod.io.StudyFiles;
import org.sairod.model.Parameter;

class ExportCommandTest {
  @TempDir Path folder;

  private Path scenarioOf(int people) {
    Path file = folder.resolve("ward.json");
    StudyFiles.write(file, Study.of(PaperCheck.SCENARIO.with(Parameter.POPULATION, people)));
    return file;
  }

  @Test
  void saysTheSizeFirstAndThenWritesFourFiles() {
    Path file = scenarioOf(4);
    assertThat(Cli.run("export", file, "--dry-run").out())
        .matches("The chain has \\d+ states and .* kB.\\R");
    assertThat(folder.toFile().list()).containsExactly("ward.json");
    Cli result =
        Cli.run("export", file, "--out", folder.resolve("x"), "--mdp", "--meetings", "1:5");
    assertThat(result.out()).startsWith("The MDP has").contains("-mdp -explicit");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("ward.json", "x.tra", "x.sta", "x.lab", "x.props");
  }

  @Test
  void refusesWithoutWritingAnything() {
    Path file = scenarioOf(1000);
    Path out = folder.resolve("x");
    List<Cli> refusals =
        List.of(
            Cli.run("export", file, "--out", out),
            Cli.run("export", file, "--out", out, "--mdp"),
            Cli.run("export", file, "--out", out, "--meetings", "1:5"),
            Cli.run("export", file, "--out", folder),
            Cli.run("export", file));
    assertThat(refusals).allMatch(refusal -> refusal.exit() == 2);
    assertThat(refusals)
        .zipSatisfy(
            List.of(
                "an export is limited to",
                "needs a range",
                "Add --mdp",
                "is a folder",
                "--out: it is missing"),
            (refusal, words) -> assertThat(refusal.err()).contains(words));
    assertThat(folder.toFile().list()).containsExactly("ward.json");
  }
}
