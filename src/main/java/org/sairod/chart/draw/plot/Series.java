package org.sairod.chart.draw.plot;

import io.fair_acc.chartfx.marker.Marker;
import io.fair_acc.chartfx.renderer.spi.BasicDataSetRenderer;
import io.fair_acc.chartfx.ui.css.DataSetNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;

/**
 * One of ChartFX's data sets, and how it is drawn.
 *
 * @param width of the line, in pixels; 0 for markers alone
 */
record Series(
    Trace trace, Color colour, double width, List<Double> dashes, Optional<Marker> marker) {
  static Series line(Trace trace, Color colour, double width) {
    return new Series(trace, colour, width, List.of(), Optional.empty());
  }

  static Series marks(Trace trace, Marker marker) {
    return new Series(trace, Color.BLACK, 0, List.of(), Optional.of(marker));
  }

  Series dashed(double... pattern) {
    return new Series(trace, colour, width, DoubleStream.of(pattern).boxed().toList(), marker);
  }

  /**
   * Shows these, later ones on top. The renderer keeps its data sets, since new nodes are slow to
   * style.
   */
  static void show(List<Series> all, BasicDataSetRenderer renderer) {
    while (renderer.getDatasets().size() < all.size()) {
      renderer.getDatasets().add(new TraceData());
    }
    List<DataSetNode> topFirst = renderer.getDatasetNodes();
    for (int index = 0; index < topFirst.size(); index++) {
      topFirst.get(index).setVisible(index < all.size());
      if (index < all.size()) {
        all.get(all.size() - 1 - index).fill(topFirst.get(index));
      }
    }
  }

  private void fill(DataSetNode node) {
    ((TraceData) node.getDataSet()).show(trace);
    node.setLineColor(colour);
    node.setLineWidth(width);
    node.setLineJoin(StrokeLineJoin.ROUND);
    node.setLineDashArray(dashes.toArray(Number[]::new));
    // ChartFX's own copy of the dashes does not follow them, once it has been read.
    node.lineDashesProperty().invalidate();
    node.setMarkerSize(marker.isPresent() ? 1 : 0);
    marker.ifPresent(node::setMarkerType);
  }
}
