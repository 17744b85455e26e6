package org.sairod.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the build decides for systems that cannot be run here. */
class SystemsTest {
  private static Project build(String os, String arch, String java) {
    Project project = new Project();
    project.init();
    Map.of("for.os", os, "for.arch", arch, "for.java", java).forEach(project::setUserProperty);
    ProjectHelper.configureProject(project, Path.of("jlink/systems.xml").toFile());
    return project;
  }

  @ParameterizedTest
  @CsvSource({
    "Windows 11, amd64, windows, bin/javafx",
    "Mac OS X, aarch64, macos, lib",
    "Linux, amd64, linux, lib"
  })
  void nativeLibrariesGoWhereJavaFxLooks(String os, String arch, String system, String folder) {
    assertThat(build(os, arch, "17").getProperties())
        .containsEntry("system", system)
        .containsEntry("natives.folder", folder);
  }

  @Test
  void windowsOnArmIsToldWhichJdkToUse() {
    assertThatThrownBy(() -> build("Windows 11", "aarch64", "17")).hasMessageContaining("x64 JDK");
  }

  @Test
  void onlyANewJdkIsGivenTheOptionsThatSilenceIt() {
    assertThat(build("Linux", "amd64", "21").getProperty("jdk.options")).isEmpty();
    assertThat(build("Linux", "amd64", "25").getProperty("jdk.options"))
        .contains("--enable-native-access=javafx.graphics", "unsafe-memory-access=allow");
  }
}
