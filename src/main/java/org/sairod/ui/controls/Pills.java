package org.sairod.ui.controls;

import javafx.scene.control.ToggleButton;
import org.controlsfx.control.SegmentedButton;

/** A row of joined buttons, of which exactly one is down. Their texts are never cut short. */
public final class Pills extends SegmentedButton {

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
    boolean first = getButtons().isEmpty();
    pill.setId(id);
    pill.setToggleGroup(getToggleGroup());
    pill.setSelected(first);
    pill.selectedProperty()
        .subscribe(
            (was, down) -> {
              if (down) {
                chosen.run();
              }
            });
    getButtons().add(pill);
    return pill;
  }
}
