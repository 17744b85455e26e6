package org.sairod.chart;

import java.util.List;

/**
 * Coloured cells, one unit wide and high, on axes of whole numbers or {@link Axis#categories}.
 *
 * @param scale the name, format and range of the colours
 */
public record HeatMap(Axis scale, List<Cell> cells) implements Layer {

  /** The cell centred on the point's x and on {@code y}, coloured by the point's value. */
  public record Cell(Point point, int y) {
    public int x() {
      return (int) point.x();
    }

    public Status status() {
      return point.status();
    }
  }

  public HeatMap {
    cells = List.copyOf(cells);
  }

  @Override
  public String name() {
    return scale.name();
  }
}
