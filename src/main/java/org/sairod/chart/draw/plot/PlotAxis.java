package org.sairod.chart.draw.plot;

import io.fair_acc.chartfx.axes.AxisLabelOverlapPolicy;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.dataset.spi.fastutil.DoubleArrayList;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.sairod.chart.draw.style.Look;

/** A ChartFX axis that is told its range, ticks and breadth, so that panels line up. */
@SuppressWarnings("serial") // Serializable through ChartFX, but a node is never serialised.
final class PlotAxis extends DefaultNumericAxis {
  private Ticks ticks = Ticks.NONE;
  private double breadth;

  PlotAxis() {
    super("", 0, 1, 1);
    getStyleClass().clear();
    setAutoRanging(false);
    setMinorTickCount(0);
    getAxisLabel().setVisible(false);
    setOverlapPolicy(AxisLabelOverlapPolicy.DO_NOTHING);
    getCanvas().setCache(false);
    getTickLabelStyle().setStroke(Color.TRANSPARENT);
  }

  /** The distance from the axis to its labels. */
  static double labelOffset(Look look) {
    return Math.rint(look.px(3)) + Math.rint(look.px(2));
  }

  void setLook(Look look) {
    setTickLength(Math.rint(look.px(3)));
    setTickLabelGap(Math.rint(look.px(2)));
    setAxisPadding(Math.rint(look.px(40)));
    getTickLabelStyle().setFont(look.smallFont());
    getTickLabelStyle().setFill(look.muted());
    getMajorTickStyle().setStroke(look.rule());
    getMajorTickStyle().setStrokeWidth(look.hairline());
  }

  void show(AxisSpan span, Ticks newTicks, double newBreadth) {
    set(span.min(), span.max());
    if (!newTicks.equals(ticks) || newBreadth != breadth) {
      ticks = newTicks;
      breadth = newBreadth;
      invalidateTickLabels.run();
      requestAxisLayout();
    }
  }

  @Override
  protected void calculateMajorTickValues(AxisRange range, DoubleArrayList values) {
    ticks.values().forEach(value -> values.add(value.doubleValue()));
  }

  @Override
  public String getTickMarkLabel(double value) {
    return ticks.labelAt(value);
  }

  // The inherited methods also place the labels, so they must run although their answer is unused.
  @Override
  protected double computePrefWidth(double height) {
    double wanted = super.computePrefWidth(height);
    return getSide().isVertical() ? breadth : wanted;
  }

  @Override
  protected double computePrefHeight(double width) {
    double wanted = super.computePrefHeight(width);
    return getSide().isHorizontal() ? breadth : wanted;
  }

  @Override
  public @Nullable String getUserAgentStylesheet() {
    return null;
  }
}
