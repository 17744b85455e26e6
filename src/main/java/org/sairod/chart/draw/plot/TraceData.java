package org.sairod.chart.draw.plot;

import io.fair_acc.dataset.DataSet;
import io.fair_acc.dataset.spi.AbstractDataSet;
import java.util.Arrays;

/**
 * A trace as ChartFX reads it. Its own data sets wait for a lock that the chart holds during a
 * layout, which is when a resized plot is given new traces.
 */
// Serializable through ChartFX, but never serialised. Its lock() is inherited with a raw type.
@SuppressWarnings({"serial", "unchecked"})
final class TraceData extends AbstractDataSet<TraceData> {
  private double[] xs = {};
  private double[] ys = {};

  TraceData() {
    super("", 2);
  }

  void show(Trace trace) {
    xs = trace.xs();
    ys = trace.ys();
  }

  @Override
  public double get(int dimension, int index) {
    return dimension == DIM_X ? xs[index] : ys[index];
  }

  @Override
  public int getDataCount() {
    return xs.length;
  }

  @Override
  public DataSet set(DataSet other, boolean copy) {
    xs = Arrays.copyOf(other.getValues(DIM_X), other.getDataCount());
    ys = Arrays.copyOf(other.getValues(DIM_Y), other.getDataCount());
    return this;
  }
}
