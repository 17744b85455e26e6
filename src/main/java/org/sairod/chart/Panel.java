package org.sairod.chart;

import java.util.List;

/**
 * One plot of a figure.
 *
 * @param title what tells it from the figure's other panels, or empty
 */
public record Panel(String title, Axis x, Axis y, List<Layer> layers) {

  public Panel {
    layers = List.copyOf(layers);
  }

  /** The layers of one kind, in order. */
  public <T extends Layer> List<T> all(Class<T> kind) {
    return layers.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
