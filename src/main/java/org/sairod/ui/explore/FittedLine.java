package org.sairod.ui.explore;

import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;

/** One line that shrinks to its width, where a label would cut its end off. */
final class FittedLine extends Region {
  private final Region content;
  private final Scale scale = new Scale();

  FittedLine(Region content) {
    this.content = content;
    content.getTransforms().add(scale);
    getChildren().add(content);
    setMinSize(0, USE_PREF_SIZE);
  }

  @Override
  protected double computePrefHeight(double width) {
    return content.prefHeight(-1);
  }

  @Override
  protected void layoutChildren() {
    double width = Math.ceil(content.prefWidth(-1));
    double factor = Math.min(1, getWidth() / Math.max(1, width));
    scale.setX(factor);
    scale.setY(factor);
    content.resizeRelocate(0, Math.rint(getHeight() * (1 - factor) / 2), width, getHeight());
  }
}
