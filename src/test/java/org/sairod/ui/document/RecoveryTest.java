package org.sairod.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sairod.analysis.Study;
import org.sairod.io.StudyFiles;
import org.sairod.model.Parameter;
import org.sairod.ui.WindowTest;

class RecoveryTest extends WindowTest {
  private static final Study UNSAVED = Study.of(SMALL.with(Parameter.BEDS, 4));

  /** Another running copy with unsaved work: it says when that is kept, and waits to be killed. */
  static final class OtherCopy {
    private OtherCopy() {}

    public static void main(String[] arguments) throws IOException {
      StudyFiles.Opened opened = StudyFiles.open(Path.of(arguments[1]));
      Study edited = opened.study().withScenario(opened.study().scenario().with(Parameter.BEDS, 4));
      RecoveryStore store = new RecoveryStore(Path.of(arguments[0]));
      store.keep(edited, Optional.of(opened.stamp()));
      System.out.println("kept");
      if (System.in.read() < 0) {
        store.clear();
      }
    }
  }

  @Test
  void aRunningCopysWorkIsLeftAloneAndAKilledOnesIsRecovered() throws Exception {
    Path file = folder.resolve("ward.json");
    StudyFiles.write(file, Study.of(SMALL));
    Process other = startOtherCopy(file);
    try {
      assertThat(other.inputReader().readLine()).isEqualTo("kept");
      RecoveryStore second = new RecoveryStore(root());
      second.keep(Study.of(SMALL), Optional.empty());
      assertThat(second.newestOrphan()).isEmpty();
      assertThat(copies()).containsExactlyInAnyOrder(UNSAVED, Study.of(SMALL));
      second.clear();
    } finally {
      other.toHandle().destroyForcibly();
      other.waitFor();
    }

    open(Study.of(SMALL));
    answer("Recover");

    await("the work", () -> stage.getTitle().startsWith("*ward.json"));
    assertThat(study()).isEqualTo(UNSAVED);
    menu("Save");
    await("the copy to go", () -> root().toFile().list().length == 0);
    assertThat(StudyFiles.read(file)).isEqualTo(UNSAVED);
  }

  @Test
  void anEditIsCopiedAndTheCopyGoesWhenTheUserLetsItGo() {
    open(Study.of(SMALL));

    enter("#beds-field", "4");

    await("a copy", () -> copies().equals(List.of(UNSAVED)));
    menu("Quit");
    answer("Don't save");
    await("the window to close", () -> !stage.isShowing());
    assertThat(root()).isEmptyDirectory();
  }

  @Test
  void aWindowClosedUnaskedLeavesItsWorkUntilThatIsDiscarded() {
    open(Study.of(SMALL));
    enter("#beds-field", "4");
    interact(stage::hide);
    assertThat(copies()).containsExactly(UNSAVED);

    open(Study.of(SMALL));
    answer("Ask next time");
    menu("Quit");
    open(Study.of(SMALL));
    answer("Discard");

    await("the copy to go", () -> root().toFile().list().length == 0);
    assertThat(scenario()).isEqualTo(SMALL);
  }

  private Path root() {
    return folder.resolve("data").resolve("recovery");
  }

  private List<Study> copies() {
    File[] slots = root().toFile().listFiles();
    return Stream.of(slots == null ? new File[0] : slots)
        .map(slot -> slot.toPath().resolve("scenario.json"))
        .filter(Files::exists)
        .map(StudyFiles::read)
        .toList();
  }

  private Process startOtherCopy(Path file) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            OtherCopy.class.getName(),
            root().toString(),
            file.toString())
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }
}
