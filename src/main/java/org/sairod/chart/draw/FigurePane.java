package org.sairod.chart.draw;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.sairod.chart.Figure;
import org.sairod.chart.Panel;

/** A figure as nodes: its frame and a plot for each panel. The screen and pictures both use it. */
final class FigurePane extends Group {
  private final Group frameNodes = new Group();
  private final Group panelTitles = new Group();
  private final List<Plot> pool = new ArrayList<>();
  private int inUse;
  private @Nullable Frame frame;
  private Frame.Layout layout = new Frame.Layout(List.of(), List.of(), 1);

  FigurePane() {
    setManaged(false);
    getChildren().addAll(frameNodes, panelTitles);
  }

  /** Hands each panel to a plot. If {@code held}, axes grow where they must but do not shrink. */
  void setPanels(List<Panel> panels, boolean held) {
    for (int index = 0; index < panels.size(); index++) {
      if (index == pool.size()) {
        pool.add(new Plot(panels.get(index)));
        getChildren().add(pool.get(index));
      }
      Plot plot = pool.get(index);
      boolean same = panels.size() == inUse;
      if (!same) {
        plot.zoomTo(null);
      }
      plot.setPanel(panels.get(index), held && same);
    }
    inUse = panels.size();
    for (int index = 0; index < pool.size(); index++) {
      pool.get(index).setVisible(index < inUse);
    }
  }

  List<Plot> plots() {
    return pool.subList(0, inUse);
  }

  /** Lays out the figure whose panels were last set. */
  void arrange(Figure figure, Frame.Room room) {
    Frame next = Frame.of(figure, room);
    if (!next.equals(frame)) {
      frame = next;
      layout = next.layOut();
      frameNodes.getChildren().setAll(layout.nodes());
    }
    Look look = room.look();
    Lettering letters = new Lettering(look.boldFont(), look.ink());
    boolean titled = figure.panels().stream().anyMatch(panel -> !panel.title().isEmpty());
    double titleHeight = titled ? Math.floor(letters.lineHeight() - look.px(2)) : 0;
    double[] lefts = new double[layout.columns()];
    for (int index = 0; index < inUse; index++) {
      Plot plot = pool.get(index);
      plot.setLook(look);
      int column = index % lefts.length;
      lefts[column] =
          Math.max(lefts[column], plot.leftBreadth(box(index, titleHeight), labelsX(index)));
    }
    List<Node> titles = new ArrayList<>();
    for (int index = 0; index < inUse; index++) {
      Plot plot = pool.get(index);
      Rectangle2D box = box(index, titleHeight);
      double left = lefts[index % lefts.length];
      plot.arrange(box, left, labelsX(index));
      if (titled) {
        titles.add(
            letters.line(
                plot.panel().title(),
                box.getMinX() + left,
                box.getMinY() - titleHeight + look.px(1),
                box.getWidth() - left));
      }
    }
    panelTitles.getChildren().setAll(titles);
  }

  /** The plot's box under its title. Rows without labels lend that room to all rows equally. */
  private Rectangle2D box(int index, double titleHeight) {
    Rectangle2D cell = layout.boxes().get(index);
    int rows = (inUse + layout.columns() - 1) / layout.columns();
    int row = index / layout.columns();
    double labels = sharesX() ? pool.get(index).labelHeight() : 0;
    double saved = Math.ceil(labels / rows);
    return new Rectangle2D(
        cell.getMinX(),
        cell.getMinY() + titleHeight - row * saved,
        cell.getWidth(),
        Math.max(1, cell.getHeight() - titleHeight - saved + (labelsX(index) ? labels : 0)));
  }

  /** Where all panels show the same x, only the lowest of each column is labelled. */
  private boolean labelsX(int index) {
    return index + layout.columns() >= inUse || !sharesX();
  }

  private boolean sharesX() {
    return plots().stream().map(plot -> plot.view().x()).distinct().count() == 1;
  }
}
