package org.sairod.chart;

import java.util.List;

/**
 * Coloured cells, one unit wide and high, on axes of whole numbers or {@link Axis#categories}.
 *
 * @param scale the name, format and range of the colours
 */
public record HeatMap(Axis scale, List<Cell> cells) implements Layer {

  /**
   * The cell centred on {@code x} and {@code y}.
   *
   * @param value NaN unless {@link Status#hasValue}
   * @param note an extra line of hover text, or empty
   */
  public record Cell(int x, int y, double value, Status status, String note) {

    public static Cell at(int x, int y, double value) {
      return new Cell(x, y, value, Status.KNOWN, "");
    }

    public static Cell greyed(int x, int y, double value) {
      return new Cell(x, y, value, Status.GREYED, "");
    }

    public static Cell pending(int x, int y) {
      return new Cell(x, y, Double.NaN, Status.PENDING, "");
    }

    public static Cell invalid(int x, int y, String why) {
      return new Cell(x, y, Double.NaN, Status.INVALID, why);
    }

    public Cell withNote(String text) {
      return new Cell(x, y, value, status, text);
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
