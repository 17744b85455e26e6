package org.sairod.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;

/** A row of joined buttons, of which exactly one is down. Their texts are never cut short. */
public final class Pills extends HBox {
  private final ToggleGroup group = new ToggleGroup();

  public Pills() {
    setMinWidth(USE_PREF_SIZE);
  }

  /** Adds a button. The first starts down, and {@code chosen} runs when one goes down later. */
  public ToggleButton add(String id, String text, Runnable chosen) {
    ToggleButton pill =
        new ToggleButton(text) {
          /** A press cannot lift the one that is down. */
          @Override
          public void fire() {
            if (!isSelected()) {
              super.fire();
            }
          }
        };
    boolean first = getChildren().isEmpty();
    pill.setId(id);
    pill.setToggleGroup(group);
    pill.setSelected(first);
    pill.selectedProperty()
        .subscribe(
            (was, down) -> {
              if (down) {
                chosen.run();
              }
            });
    if (!first) {
      List<String> before = getChildren().get(getChildren().size() - 1).getStyleClass();
      before.replaceAll(style -> style.equals(Styles.RIGHT_PILL) ? Styles.CENTER_PILL : style);
    }
    pill.getStyleClass().add(first ? Styles.LEFT_PILL : Styles.RIGHT_PILL);
    getChildren().add(pill);
    return pill;
  }
}
