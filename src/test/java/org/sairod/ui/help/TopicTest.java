package org.sairod.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sairod.io.files.OperatingSystem;
import org.sairod.ui.controls.Conventions;

class TopicTest {
  @ParameterizedTest
  @CsvSource({"MAC, Ctrl+F10, Cmd", "LINUX, F10, Ctrl", "WINDOWS, F10, Ctrl"})
  void theKeysAreThoseOfTheSystem(OperatingSystem system, String menus, String shortcut) {
    assertThat(Topic.KEYBOARD.text(new Conventions(system)).lines())
        .contains(menus + " | The menus", shortcut + "+Q | Quit");
  }
}
