package org.sairod.chart.draw.style;

import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.paint.Color;

/** An unseen label that learns from the colour of its text whether the theme is light or dark. */
public final class LookProbe extends Label {

  public LookProbe(Consumer<Look> listener) {
    setManaged(false);
    setVisible(false);
    textFillProperty()
        .addListener(
            (property, before, fill) ->
                listener.accept(new Look(fill instanceof Color text && Look.isBright(text), 1)));
  }
}
