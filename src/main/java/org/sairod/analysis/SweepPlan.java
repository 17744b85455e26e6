package org.sairod.analysis;

import java.util.ArrayList;
import java.util.List;
import org.sairod.model.BadInputException;
import org.sairod.model.Fault;
import org.sairod.model.Parameter;
import org.sairod.text.Numbers;

/**
 * A grid of scenarios, and how to chart it. A value that a scenario cannot take is allowed: it
 * makes an invalid point.
 *
 * @param axes the x axis, then if there is one the family of curves or the heat map's y axis
 */
public record SweepPlan(List<Axis> axes, Metric metric, boolean heatMap) {
  public static final int MAX_POINTS = 10_000;

  /** A parameter and the values that it takes. */
  public record Axis(Parameter parameter, List<Double> values) {
    public Axis {
      values = List.copyOf(values);
    }
  }

  public SweepPlan {
    axes = List.copyOf(axes);
    List<Fault> faults = new ArrayList<>();
    if (axes.isEmpty() || axes.stream().anyMatch(axis -> axis.values().isEmpty())) {
      faults.add(
          new Fault("vary", "there is nothing to vary", "Give each parameter at least one value"));
    }
    if (axes.stream().map(Axis::parameter).distinct().count() < axes.size()) {
      faults.add(new Fault("vary", "a parameter is varied twice", "Name each parameter once"));
    }
    if (axes.stream()
        .map(Axis::parameter)
        .toList()
        .containsAll(List.of(Parameter.DEATH_THRESHOLD, Parameter.AT_LEAST))) {
      faults.add(
          new Fault(
              "vary",
              "deathThreshold and atLeast both set the risk's threshold",
              "Vary one of them"));
    }
    if (axes.stream()
        .map(Axis::parameter)
        .toList()
        .containsAll(List.of(Parameter.R0, Parameter.OMEGA))) {
      faults.add(
          new Fault("vary", "r0 and omega both set the infection chance", "Vary one of them"));
    }
    double points =
        axes.stream().mapToDouble(axis -> axis.values().size()).reduce(1, (x, y) -> x * y);
    if (points > MAX_POINTS) {
      faults.add(
          new Fault(
              "vary",
              "the grid has " + Numbers.count((long) points) + " points",
              "Use at most " + Numbers.count(MAX_POINTS)));
    }
    BadInputException.throwIfAny(faults);
  }
}
