package org.sairod.ui.controls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sairod.io.files.OperatingSystem;

class ConventionsTest {
  @Test
  void aMacHasItsOwnKeysAndPattern() {
    Conventions mac = new Conventions(OperatingSystem.MAC);
    assertThat(List.of(mac.anyFile(), mac.menuKeys(), mac.shortcutKey()))
        .containsExactly("*.*", "Ctrl+F10", "Cmd");
    assertThat(mac.deletes(KeyCode.BACK_SPACE)).isTrue();
  }

  @Test
  void theOthersKeepTheirs() {
    Conventions linux = new Conventions(OperatingSystem.LINUX);
    assertThat(List.of(linux.anyFile(), linux.menuKeys(), linux.shortcutKey()))
        .containsExactly("*", "F10", "Ctrl");
    assertThat(new Conventions(OperatingSystem.WINDOWS).deletes(KeyCode.BACK_SPACE)).isFalse();
    assertThat(linux.deletes(KeyCode.DELETE)).isTrue();
  }
}
