package org.sairod.ui.controls;

import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;

/** Menu items that run an action. An underscore in a text marks its access key. */
public final class Menus {
  private Menus() {}

  public static MenuItem item(String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setOnAction(event -> action.run());
    return item;
  }

  /** With a shortcut such as "Shortcut+S", where Shortcut is Ctrl, or Command on a Mac. */
  public static MenuItem item(String text, String shortcut, Runnable action) {
    MenuItem item = item(text, action);
    item.setAccelerator(KeyCombination.valueOf(shortcut));
    return item;
  }

  /** For a text such as a file's name, whose underscores are its own. */
  public static MenuItem verbatim(String text, Runnable action) {
    MenuItem item = item(text, action);
    item.setMnemonicParsing(false);
    return item;
  }
}
