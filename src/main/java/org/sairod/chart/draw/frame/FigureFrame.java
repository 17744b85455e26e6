package org.sairod.chart.draw.frame;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import org.sairod.chart.Figure;
import org.sairod.chart.Panel;
import org.sairod.chart.draw.style.Lettering;
import org.sairod.chart.draw.style.Look;

/**
 * All that stands round a figure's plots. Equal frames lay out alike, so while only the data change
 * their nodes are kept.
 */
public record FigureFrame(
    String title,
    String note,
    boolean estimate,
    Legend legend,
    String xName,
    String yName,
    int panels,
    Room room) {

  /** Under this height a note that does not fit beside the title is left to the help text. */
  private static final double HEIGHT_FOR_NOTE = 320;

  private static final double HEIGHT_FOR_TWO_LINES = 220;
  private static final double BEST_ASPECT = 1.4;

  /**
   * Where a figure is drawn.
   *
   * @param corner the width to leave free at the top right
   * @param printed whether it is a picture, which leaves nothing out for lack of room
   */
  public record Room(double width, double height, double corner, boolean printed, Look look) {}

  /** The frame's nodes, and a box for each panel, row by row. */
  record Layout(List<Node> nodes, List<Rectangle2D> boxes, int columns) {}

  static FigureFrame of(Figure figure, Room room) {
    Panel first = figure.panels().get(0);
    return new FigureFrame(
        figure.title(),
        figure.note(),
        figure.basis().estimate(),
        Legend.of(figure),
        first.x().name(),
        first.y().name(),
        figure.panels().size(),
        room);
  }

  /** Adds the mark of an estimate, ending at {@code right}, and returns its width. */
  public static double estimateBadge(List<Node> nodes, Look look, double right, double top) {
    Lettering letters = new Lettering(look.boldFont(), look.warningInk());
    String word = "Estimate";
    double width = Math.ceil(letters.width(word) + look.px(12));
    Rectangle ground = new Rectangle(Math.rint(right - width), top, width, look.px(17));
    ground.setArcWidth(look.px(8));
    ground.setArcHeight(look.px(8));
    ground.setFill(look.warningGround());
    nodes.add(ground);
    nodes.add(letters.centred(word, right - width / 2, top + look.px(2), width));
    return width;
  }

  Layout layOut() {
    Look look = room.look;
    List<Node> nodes = new ArrayList<>();
    double edge = Math.rint(look.px(6));
    double top = heading(nodes, edge);
    int rows = (int) Math.max(1, room.height / look.px(room.printed ? 60 : 85));
    top += legend.layOut(nodes, look, edge, top, room.width - 2 * edge, rows) + look.px(2);
    Lettering names = new Lettering(look.font(), look.muted());
    double left = edge + (yName.isEmpty() ? 0 : names.lineHeight());
    double bottom = room.height - look.px(3) - (xName.isEmpty() ? 0 : names.lineHeight());
    double width = Math.max(1, room.width - left - look.px(2));
    double height = Math.max(1, bottom - top);
    nodes.add(names.centred(xName, left + width / 2 + look.px(10), bottom, width));
    double middle = top + (height - look.px(12)) / 2;
    // A long name is set smaller before any of it is cut.
    Lettering side =
        names.width(yName) > height
            ? new Lettering(new Look(look.dark(), 0.85 * look.scale()).smallFont(), look.muted())
            : names;
    Text upright = side.centred(yName, edge + look.px(5), middle - names.lineHeight() / 2, height);
    upright.setRotate(-90);
    nodes.add(upright);
    int columns = columns(width, height);
    return new Layout(nodes, boxes(new Rectangle2D(left, top, width, height), columns), columns);
  }

  /** Adds the title, the note and the badge, and returns where they end. */
  private double heading(List<Node> nodes, double edge) {
    Look look = room.look;
    double top = Math.rint(look.px(5));
    double right = room.width - edge - room.corner;
    if (estimate) {
      right -= estimateBadge(nodes, look, right, top) + look.px(6);
    }
    Lettering bold = new Lettering(look.titleFont(), look.ink());
    Text heading =
        (room.printed || room.height >= HEIGHT_FOR_TWO_LINES) && bold.width(title) > right - edge
            ? bold.paragraph(bold.fit(title, 1.8 * (right - edge)), edge, top, right - edge)
            : bold.line(title, edge, top, right - edge);
    nodes.add(heading);
    double bottom = top + heading.getLayoutBounds().getHeight() + look.px(5);
    Lettering small = new Lettering(look.smallFont(), look.muted());
    double beside = edge + bold.width(title) + look.px(10);
    if (beside + small.width(note) <= right) {
      nodes.add(small.line(note, beside, top + look.px(3), right - beside));
    } else if (!note.isEmpty() && (room.printed || room.height >= HEIGHT_FOR_NOTE)) {
      Text text = small.paragraph(note, edge, bottom - look.px(2), room.width - 2 * edge);
      nodes.add(text);
      bottom += text.getLayoutBounds().getHeight() + look.px(3);
    }
    return Math.rint(bottom);
  }

  /** The number of columns that gives the best-shaped panels with the fewest holes. */
  private int columns(double width, double height) {
    int best = 1;
    double leastCost = Double.POSITIVE_INFINITY;
    for (int columns = 1; columns <= panels; columns++) {
      int rows = rows(columns);
      double aspect = (width / columns) / (height / rows);
      double cost = Math.abs(Math.log(aspect / BEST_ASPECT)) + 3.0 * rows * columns / panels;
      if (cost < leastCost) {
        leastCost = cost;
        best = columns;
      }
    }
    return best;
  }

  private int rows(int columns) {
    return (panels + columns - 1) / columns;
  }

  private List<Rectangle2D> boxes(Rectangle2D area, int columns) {
    double width = Math.floor(area.getWidth() / columns);
    double height = Math.floor(area.getHeight() / rows(columns));
    List<Rectangle2D> boxes = new ArrayList<>();
    for (int index = 0; index < panels; index++) {
      int row = index / columns;
      boxes.add(
          new Rectangle2D(
              Math.rint(area.getMinX()) + index % columns * width,
              Math.rint(area.getMinY()) + row * height,
              width,
              height));
    }
    return boxes;
  }
}
