package org.sairod.ui.controls;

import javafx.scene.input.KeyCode;
import org.sairod.io.files.OperatingSystem;

/** What a window does differently on each system. */
public record Conventions(OperatingSystem system) {
  public static Conventions current() {
    return new Conventions(OperatingSystem.current());
  }

  /** A file dialog's pattern for any file. Only GTK takes a lone star. */
  public String anyFile() {
    return system == OperatingSystem.LINUX ? "*" : "*.*";
  }

  /** The key that a Mac calls delete is backspace. */
  public boolean deletes(KeyCode key) {
    return key == KeyCode.DELETE || (system == OperatingSystem.MAC && key == KeyCode.BACK_SPACE);
  }

  public String shortcutKey() {
    return system == OperatingSystem.MAC ? "Cmd" : "Ctrl";
  }

  public String menuKeys() {
    return system == OperatingSystem.MAC ? "Ctrl+F10" : "F10";
  }

  /** Under GTK a modal dialog fixes its owner's size, which takes it out of the maximised state. */
  public boolean modalDialogsResizeTheirOwner() {
    return system == OperatingSystem.LINUX;
  }
}
