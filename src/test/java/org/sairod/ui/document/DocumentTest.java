package org.sairod.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.application.Application;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sairod.analysis.Study;
import org.sairod.io.Samples;
import org.sairod.io.StudyFiles;
import org.sairod.io.format.StudyJson;
import org.sairod.model.Parameter;
import org.sairod.ui.WindowTest;
import org.sairod.ui.controls.Theme;
import org.testfx.robot.Motion;

class DocumentTest extends WindowTest {
  private Path file;

  @BeforeEach
  void openWindow() {
    file = folder.resolve("ward.json");
    open(Study.of(SMALL));
  }

  @Test
  void saveAndReopenGivesAnEqualStudy() {
    click("#pin");
    enter("#tests-field", "2");
    Study edited = study();
    assertThat(title()).startsWith("*Small");

    saveTo(file);
    shortcut(KeyCode.N);
    assertThat(title()).startsWith("Untitled");
    menu("ward.json");

    await("the file", () -> stage.getTitle().startsWith("ward.json"));
    assertThat(study()).isEqualTo(edited);
  }

  @Test
  void aNumberStillBeingTypedIsSaved() {
    interact(
        () -> {
          TextInputControl beds = lookup("#beds-field").queryTextInputControl();
          beds.requestFocus();
          beds.setText("3");
        });

    saveTo(file);

    assertThat(StudyFiles.read(file).scenario().beds()).isEqualTo(3);
  }

  @Test
  void undoingBackToWhatWasSavedClearsTheMark() {
    enter("#beds-field", "3");
    shortcut(KeyCode.Z);
    assertThat(title()).startsWith("Small");

    shortcut(KeyCode.Y);
    assertThat(title()).startsWith("*Small");
  }

  @Test
  void closingAsksFirstAndWaitsForTheSave() {
    enter("#beds-field", "3");

    menu("Quit");
    answer("Cancel");
    menu("Quit");
    answer("Save");
    assertThat(onFx(stage::isShowing)).as("after a cancelled file dialog").isTrue();

    picks.add(file);
    menu("Quit");
    answer("Save");
    await("the window to close", () -> !stage.isShowing());
    assertThat(StudyFiles.read(file).scenario().beds()).isEqualTo(3);
  }

  @Test
  void aFailedSaveSaysWhyAndKeepsTheWork() {
    enter("#beds-field", "3");
    picks.add(folder.resolve("gone").resolve("ward.json"));

    menu("New");
    answer("Save");

    await("the reason", () -> isInView(lookup("#problem").query()));
    assertThat(textOf("#problem")).contains("gone");
    assertThat(scenario().beds()).isEqualTo(3);
    assertThat(title()).startsWith("*");
  }

  @Test
  void aFileChangedOnDiskIsNotOverwrittenSilently() {
    saveTo(file);
    Study theirs = Study.of(SMALL.with(Parameter.BEDS, 7));
    StudyFiles.write(file, theirs);
    enter("#beds-field", "3");

    shortcut(KeyCode.S);
    answer("Cancel");
    assertThat(StudyFiles.read(file)).isEqualTo(theirs);

    menu("Save");
    answer("Overwrite");
    await("the save", () -> !window.document().unsaved().get());
    assertThat(StudyFiles.read(file).scenario().beds()).isEqualTo(3);
  }

  @Test
  void aBrokenFileIsExplainedAndTheScenarioStays() throws IOException {
    Files.writeString(file, StudyJson.write(Study.of(SMALL)).replace("omega", "omgea"));
    picks.add(file);

    shortcut(KeyCode.O);

    await("the reason", () -> isInView(lookup("#problem").query()));
    assertThat(textOf("#problem")).contains("ward.json", "omgea", "omega");
    assertThat(scenario()).isEqualTo(SMALL);
  }

  @Test
  void aSampleOpensOnceTheChangesAreLetGo() {
    enter("#beds-field", "3");
    Study sample = Samples.first().load();

    menu(Samples.first().title());
    answer("Don't save");

    await("the sample", () -> session.study().get().equals(sample));
    assertThat(onFx(session::undoName)).isEmpty();
  }

  @Test
  void aDroppedFileIsOpened() {
    Study dropped = Study.of(SMALL.with(Parameter.BEDS, 7));
    StudyFiles.write(file, dropped);
    Node source = lookup("#scenario-name").query();
    source.setOnDragDetected(
        event ->
            source
                .startDragAndDrop(TransferMode.COPY)
                .setContent(Map.of(DataFormat.FILES, List.of(file.toFile()))));

    moveTo(source, Motion.DIRECT)
        .press(MouseButton.PRIMARY)
        .moveBy(0, 90)
        .release(MouseButton.PRIMARY);

    await("the file", () -> session.study().get().equals(dropped));
  }

  @Test
  void theThemeAndTheSizeAreRemembered() {
    await("the window to settle", () -> stage.getMinWidth() < 1100);
    interact(() -> stage.setMaximized(false));
    interact(() -> stage.setWidth(1100));
    shortcut(KeyCode.D);
    menu("Quit");
    interact(Theme.LIGHT::apply);

    open(Study.of(SMALL));

    assertThat(onFx(stage::getWidth)).isEqualTo(1100);
    assertThat(onFx(Application::getUserAgentStylesheet)).contains("dark");
  }

  private String title() {
    return onFx(stage::getTitle);
  }

  private void saveTo(Path target) {
    picks.add(target);
    shortcut(KeyCode.S);
    await("the save", () -> stage.getTitle().startsWith(target.getFileName().toString()));
  }
}
