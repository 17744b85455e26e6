package org.sairod.ui.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sairod.analysis.Metric;
import org.sairod.analysis.Study;
import org.sairod.analysis.Variant;
import org.sairod.chart.figures.ExploreChart;
import org.sairod.io.StudyFiles;
import org.sairod.model.Scenario;
import org.sairod.ui.WindowTest;

class ComparisonsTest extends WindowTest {

  @BeforeEach
  void pinAndChange() {
    open(Study.of(SMALL));
    click("#pin");
    enter("#meetings-field", "2");
    awaitSettled();
  }

  @Test
  void aPinnedVariantStaysOnEveryChartAndInTheHeadlines() {
    for (ExploreChart chart : ExploreChart.values()) {
      assertThat(figure(chart).curves())
          .as(chart.key())
          .anyMatch(c -> c.name().contains("Baseline"));
    }
    assertThat(textOf("#meanMeetings-detail")).isEqualTo("−3 vs Baseline");
    assertThat(textOf("#risk-detail")).startsWith("−").endsWith("pts vs Baseline");

    click("#what-differs");

    awaitFrames();
    List<List<String>> rows =
        onFx(() -> List.copyOf(lookup("#differences").<List<String>>queryTableView().getItems()));
    assertThat(rows)
        .extracting(row -> row.subList(0, row.size() - Metric.values().length))
        .containsExactly(List.of("Current", "2"), List.of("Baseline", "5"));
  }

  @Test
  void variantsAreNamedRenamedHiddenTakenBackAndRemoved() {
    shortcut(KeyCode.P);
    shortcut(KeyCode.P);
    assertThat(study().variants()).extracting(Variant::name).containsExactly("Baseline", "M = 2");

    onChip(1, "Rename");
    interact(() -> lookup("#variant-name").queryTextInputControl().setText("Café closed"));
    answer("OK");
    onChip(0, "Hide");
    awaitSettled();
    assertThat(figure(ExploreChart.RISK).curves()).noneMatch(c -> c.name().contains("Baseline"));
    assertThat(textOf("#risk-detail")).isEqualTo("same as Café closed");

    onChip(0, "Take into the controls");
    assertThat(scenario()).isEqualTo(SMALL);
    onChip(0, "Remove");
    assertThat(study().variants()).extracting(Variant::name).containsExactly("Café closed");
  }

  @Test
  void aVariantIsAddedFromAFile() {
    Scenario other = SMALL.toBuilder().name("Other ward").beds(0).build();
    Path file = folder.resolve("other.json");
    StudyFiles.write(file, Study.of(other));
    picks.add(file);

    menu("Compare with a file");

    await("the variant", () -> session.study().get().variants().contains(new Variant(other, true)));
    onChip(1, "Measure differences");
    awaitSettled();
    assertThat(textOf("#risk-detail")).endsWith("vs Other ward");
  }

  private void onChip(int index, String item) {
    assertThat(
            onFx(
                () ->
                    choose(lookup("#variant-" + index).queryAs(MenuButton.class).getItems(), item)))
        .isTrue();
  }
}
