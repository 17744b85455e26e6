package org.sairod.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.sairod.model.Sairod;
import org.sairod.model.TwoStageIllness;

class AssumptionTest {
  @Test
  void theManualStatesEachInTheSameWords() throws IOException {
    String manual = Files.readString(Path.of("docs", "model.md")).replaceAll("\\s+", " ");

    assertThat(Assumption.of(Sairod.MODEL))
        .isNotEmpty()
        .allSatisfy(
            each -> assertThat(manual).contains("**" + each.title() + ".** " + each.text()));
  }

  @Test
  void theyFollowTheModelInUse() {
    assertThat(Assumption.of(Sairod.MODEL.withoutTests()).toString())
        .contains("symptomatic or in hospital meet nobody")
        .doesNotContain("test", "quarantined");
    assertThat(Assumption.of(TwoStageIllness.MODEL).toString())
        .contains("Only the a or mild infect")
        .doesNotContain("step after being infected");
  }
}
