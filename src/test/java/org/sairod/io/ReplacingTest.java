package org.sairod.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sairod.io.files.AtomicFiles;
import org.sairod.io.files.Devices;
import org.sairod.io.files.OperatingSystem;

/** What saving does to whatever was there before. */
class ReplacingTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          WINDOWS | C:\\Users\\me\\OneDrive\\ward.json | true  | false
          WINDOWS | \\\\server\\share\\null.json       | true  | false
          WINDOWS | C:\\work\\NUL                      | false | true
          WINDOWS | \\\\.\\pipe\\results              | true  | true
          WINDOWS | \\\\.\\C:\\ward.json              | true  | false
          LINUX   | /dev/null                          | true  | true
          MAC     | /Users/me/NUL                      | false | false
          """)
  void onlyARealDeviceOrPipeIsWrittenToDirectly(
      OperatingSystem system, String path, boolean other, boolean device) {
    assertThat(Devices.isDevice(system, path, other)).isEqualTo(device);
  }

  @Test
  void systemsAreKnownByTheirNames() {
    assertThat(List.of("Windows Server 2022", "Mac OS X", "Linux", "FreeBSD"))
        .map(OperatingSystem::named)
        .containsExactly(
            OperatingSystem.WINDOWS,
            OperatingSystem.MAC,
            OperatingSystem.LINUX,
            OperatingSystem.LINUX);
  }

  @Test
  void extendedAttributesAreKeptAndNothingOfTheOldContentIs() throws IOException {
    Path file = Files.writeString(folder.resolve("a.json"), "a longer old text");
    UserDefinedFileAttributeView tags =
        Files.getFileAttributeView(file, UserDefinedFileAttributeView.class);
    tags.write("colour", StandardCharsets.UTF_8.encode("red"));
    AtomicFiles.writeText(file, "new");
    assertThat(file).hasContent("new");
    assertThat(tags.list()).containsExactly("colour");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SCENARIO | thesis.docx  | PK\3\4                          | false
          SCENARIO | notes.txt    | Dear all                        | false
          SCENARIO | package.json | {"name": "another"}             | false
          SCENARIO | ward.txt     | {"format": 1, "population": -1} | true
          SCENARIO | next.json    | {}                              | true
          SCENARIO | tmp.123      | ''                              | true
          PNG      | ward.png     | {"format": 1, "population": 5}  | false
          PNG      | chart.png    | placeholder                     | true
          HTML     | page         | <!DOCTYPE html>                 | true
          HTML     | page.html    | %PDF-1.7                        | false
          PRISM    | build.props  | <Project>                       | false
          PRISM    | chain.tra    | 12 40                           | true
          """)
  void aFileOfAnotherKindIsLeftAlone(
      FileKind kind, String name, String content, boolean replaceable) throws IOException {
    Path file = Files.writeString(folder.resolve(name), content);
    if (replaceable) {
      assertThatCode(() -> kind.checkReplaceable(file, "Mend")).doesNotThrowAnyException();
    } else {
      assertThatThrownBy(() -> kind.checkReplaceable(file, "Mend"))
          .hasMessageContaining("is left untouched");
    }
  }
}
