package org.sairod.chart;

import java.util.List;

/**
 * A chart as plain data.
 *
 * @param panels one plot, or several small ones that share the legend and the first's axis names
 * @param note a sentence on how to read it, or empty
 */
public record Figure(String title, List<Panel> panels, Basis basis, String note) {

  public Figure {
    panels = List.copyOf(panels);
    if (panels.isEmpty()) {
      throw new IllegalArgumentException("A figure needs a panel");
    }
  }

  /** A figure of one plot. Later layers are drawn over earlier ones. */
  public static Figure of(String title, Axis x, Axis y, List<? extends Layer> layers) {
    return new Figure(title, List.of(new Panel("", x, y, List.copyOf(layers))), Basis.NONE, "");
  }

  public Figure withBasis(Basis value) {
    return new Figure(title, panels, value, note);
  }

  public Figure withNote(String value) {
    return new Figure(title, panels, basis, value);
  }

  /** With a logarithmic y axis, if it is a figure of curves. */
  public Figure onLogScale() {
    if (curves().isEmpty()) {
      return this;
    }
    return new Figure(
        title,
        panels.stream()
            .map(each -> new Panel(each.title(), each.x(), each.y().onLogScale(), each.layers()))
            .toList(),
        basis,
        ("Log scale. " + note).strip());
  }

  /** The layers of every panel, in order. */
  public List<Layer> layers() {
    return panels.stream().flatMap(panel -> panel.layers().stream()).toList();
  }

  /** The curves of every panel, in order. */
  public List<Curve> curves() {
    return panels.stream().flatMap(panel -> panel.all(Curve.class).stream()).toList();
  }
}
