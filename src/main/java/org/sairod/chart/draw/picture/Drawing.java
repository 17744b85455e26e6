package org.sairod.chart.draw.picture;

import javafx.scene.Node;

/** A picture that is no chart, such as a diagram. */
@FunctionalInterface
public interface Drawing {

  /**
   * A fresh node of this size, made of shapes and text in colours that suit a white ground. It may
   * hold no canvas, which would blur when scaled.
   */
  Node at(double width, double height);
}
