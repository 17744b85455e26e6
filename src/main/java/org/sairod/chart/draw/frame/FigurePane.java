package org.sairod.chart.draw.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import org.sairod.chart.Figure;
import org.sairod.chart.Panel;
import org.sairod.chart.draw.plot.Plot;
import org.sairod.chart.draw.style.Lettering;
import org.sairod.chart.draw.style.Look;

/** A figure as nodes: its frame and a plot for each panel. The screen and pictures both use it. */
public final class FigurePane extends Group {
  /** A laid-out frame. */
  private record Surround(FigureFrame frame, FigureFrame.Layout layout, Group nodes) {}

  private record Title(Lettering letters, String text, double x, double y, double room) {}

  /** An estimate's frame and an exact result's take turns, and styling new nodes is slow. */
  private final Map<Boolean, Surround> byEstimate = new HashMap<>();

  private final Group frameNodes = new Group();
  private final Group panelTitles = new Group();
  private final List<Plot> pool = new ArrayList<>();
  private int inUse;
  private List<Title> titles = List.of();
  private FigureFrame.Layout layout = new FigureFrame.Layout(List.of(), List.of(), 1);

  public FigurePane() {
    setManaged(false);
    getChildren().addAll(frameNodes, panelTitles);
  }

  /** Hands each panel to a plot. If {@code held}, axes grow where they must but do not shrink. */
  public void setPanels(List<Panel> panels, boolean held) {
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

  public List<Plot> plots() {
    return pool.subList(0, inUse);
  }

  /** Lays out the figure whose panels were last set. */
  public void arrange(Figure figure, FigureFrame.Room room) {
    showFrame(FigureFrame.of(figure, room));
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
    List<Title> wanted = new ArrayList<>();
    for (int index = 0; index < inUse; index++) {
      Plot plot = pool.get(index);
      Rectangle2D box = box(index, titleHeight);
      double left = lefts[index % lefts.length];
      plot.arrange(box, left, labelsX(index));
      if (titled) {
        wanted.add(
            new Title(
                letters,
                plot.panel().title(),
                box.getMinX() + left,
                box.getMinY() - titleHeight + look.px(1),
                box.getWidth() - left));
      }
    }
    if (!wanted.equals(titles)) {
      titles = wanted;
      panelTitles
          .getChildren()
          .setAll(
              titles.stream()
                  .map(title -> title.letters.line(title.text, title.x, title.y, title.room))
                  .toList());
    }
  }

  private void showFrame(FigureFrame frame) {
    Surround surround = byEstimate.get(frame.estimate());
    if (surround == null || !surround.frame.equals(frame)) {
      FigureFrame.Layout made = frame.layOut();
      if (surround != null) {
        frameNodes.getChildren().remove(surround.nodes);
      }
      surround = new Surround(frame, made, new Group(made.nodes()));
      byEstimate.put(frame.estimate(), surround);
      frameNodes.getChildren().add(surround.nodes);
    }
    layout = surround.layout;
    byEstimate.forEach((estimate, each) -> each.nodes.setVisible(estimate == frame.estimate()));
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
