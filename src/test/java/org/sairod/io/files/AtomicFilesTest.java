package org.sairod.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir private Path folder;
  private Path file;

  @BeforeEach
  void writeOldFile() throws IOException {
    file = Files.writeString(folder.resolve("a.txt"), "old");
  }

  @Test
  void theOldFileStaysWholeUntilTheNewOneIs() {
    AtomicFiles.stream(
        file,
        out -> {
          out.write(new byte[] {'n', 'e', 'w'});
          out.close();
          assertThat(file).hasContent("old");
        });
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("a.txt");
  }

  @Test
  void aFailureHalfWayLeavesTheOldFileAndSaysWhy() {
    assertThatThrownBy(
            () ->
                AtomicFiles.stream(
                    file,
                    out -> {
                      out.write(new byte[1 << 20]);
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(BadFileException.class)
        .hasMessageContainingAll("a.txt", "no space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.txt");
  }

  @Test
  void aCancelledSaveLeavesNothing() {
    assertThatThrownBy(
            () ->
                AtomicFiles.stream(
                    folder.resolve("b.txt"),
                    out -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(folder.toFile().list()).containsExactly("a.txt");
  }

  @Test
  void impossiblePlacesAreExplained() {
    assertThatThrownBy(() -> AtomicFiles.writeText(folder, "")).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> AtomicFiles.writeText(folder.resolve("no/a.txt"), ""))
        .hasMessageContaining("there is no folder");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAndPermissionsAreKept() throws IOException {
    permit(file, "rw-r-----");
    Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
    AtomicFiles.writeText(Files.createSymbolicLink(folder.resolve("outer"), link), "new");
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aDanglingLinkGetsItsFileAndALoopIsRefused() throws IOException {
    AtomicFiles.writeText(Files.createSymbolicLink(folder.resolve("link"), Path.of("b")), "new");
    assertThat(folder.resolve("b")).hasContent("new");
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> AtomicFiles.writeText(loop, "")).hasMessageContaining("form a loop");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void whatIsReadOnlyIsRefused() throws IOException {
    permit(file, "r--r--r--");
    assertThatThrownBy(() -> AtomicFiles.writeText(file, ""))
        .hasMessageContaining("it is read-only");
    assertThat(file).hasContent("old");
    Path locked = Files.createDirectory(folder.resolve("locked"));
    permit(locked, "r-xr-xr-x");
    assertThatThrownBy(() -> AtomicFiles.writeText(locked.resolve("a"), ""))
        .hasMessageContaining("its folder is read-only");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPipeIsWrittenToAndNotReplaced() throws IOException, InterruptedException {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process reader = new ProcessBuilder("cat", pipe.toString()).start();
    try {
      AtomicFiles.writeText(pipe, "new");
      assertThat(Files.isRegularFile(pipe)).isFalse();
      assertThat(reader.getInputStream()).hasContent("new");
    } finally {
      reader.destroy();
    }
  }

  private static void permit(Path path, String permissions) throws IOException {
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
  }
}
