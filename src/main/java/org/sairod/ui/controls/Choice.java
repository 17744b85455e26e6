package org.sairod.ui.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down list that tells the user's choices apart from values that it is given to show. */
public final class Choice<T> extends ComboBox<T> {
  private final Function<T, String> label;
  private boolean showingValue;

  /**
   * Makes a list.
   *
   * @param name its accessible name
   * @param chosen hears of each choice that the user makes
   */
  public Choice(String name, List<T> items, Function<T, String> label, Consumer<T> chosen) {
    getItems().setAll(items);
    setAccessibleText(name);
    this.label = label;
    relabel();
    valueProperty()
        .subscribe(
            (old, now) -> {
              if (!showingValue && now != null) {
                chosen.accept(now);
              }
            });
  }

  /** Words the items afresh. */
  public void relabel() {
    setConverter(
        new StringConverter<>() {
          @Override
          public String toString(@Nullable T item) {
            return item == null ? "" : label.apply(item);
          }

          @Override
          public @Nullable T fromString(String text) {
            return getItems().stream()
                .filter(i -> label.apply(i).equals(text))
                .findAny()
                .orElse(null);
          }
        });
  }

  /** Shows the value in force, without reporting it as a choice. */
  public void display(T value) {
    showingValue = true;
    try {
      setValue(value);
    } finally {
      showingValue = false;
    }
  }
}
