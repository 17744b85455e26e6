package org.sairod.ui.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down list that tells the user's choices apart from values that it is given to show. */
public final class Choice<T> extends ComboBox<T> {
  private final Function<T, String> label;
  private boolean showingValue;
  private boolean snug;
  private List<String> labels;

  /**
   * Makes a list.
   *
   * @param name its accessible name
   * @param chosen hears of each choice that the user makes
   */
  public Choice(String name, List<T> items, Function<T, String> label, Consumer<T> chosen) {
    this.label = label;
    labels = items.stream().map(label).toList();
    getItems().setAll(items);
    setAccessibleText(name);
    setConverter(
        new StringConverter<>() {
          @Override
          public String toString(@Nullable T item) {
            return item == null ? "" : label.apply(item);
          }

          @Override
          public @Nullable T fromString(String text) {
            return items.stream().filter(i -> label.apply(i).equals(text)).findAny().orElse(null);
          }
        });
    valueProperty()
        .subscribe(
            (old, now) -> {
              if (!showingValue && now != null) {
                chosen.accept(now);
              }
            });
  }

  /** Makes it as wide as its value needs, and not as its longest item does. */
  public Choice<T> snug() {
    snug = true;
    valueProperty().subscribe((old, now) -> requestLayout());
    return this;
  }

  /** Shows the value in force among items that may have changed, or be worded differently. */
  public void display(List<T> items, T value) {
    List<String> worded = items.stream().map(label).toList();
    if (!getItems().equals(items) || !worded.equals(labels)) {
      labels = worded;
      // With nothing selected, replacing the items cannot pass for a choice by the user.
      setValue(null);
      getItems().setAll(List.copyOf(items));
    }
    display(value);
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

  @Override
  protected double computePrefWidth(double height) {
    if (snug && getSkin() instanceof ComboBoxListViewSkin<?> skin) {
      return snappedLeftInset()
          + snapSizeX(skin.getDisplayNode().prefWidth(height))
          + snapSizeX(lookup(".arrow-button").prefWidth(height))
          + snappedRightInset();
    }
    return super.computePrefWidth(height);
  }
}
