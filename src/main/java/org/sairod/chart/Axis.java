package org.sairod.chart;

import java.util.List;
import java.util.OptionalDouble;
import org.sairod.analysis.Metric;
import org.sairod.model.Numbers;
import org.sairod.model.Scenario;

/**
 * What an axis measures. An end that is not fixed follows the data, rounded outwards.
 *
 * @param categories the labels at 0, 1, 2, …; empty on an axis of numbers
 */
public record Axis(
    String name, Kind kind, List<String> categories, OptionalDouble min, OptionalDouble max) {

  /** How values are written, and where ticks may fall. */
  public enum Kind {
    NUMBER,
    /** Ticks fall on whole numbers only. */
    WHOLE,
    /** Values from 0 to 1, written as percentages. */
    PROBABILITY,
    CATEGORY
  }

  public Axis {
    categories = List.copyOf(categories);
  }

  public static Axis number(String name) {
    return open(name, Kind.NUMBER, List.of());
  }

  public static Axis whole(String name) {
    return open(name, Kind.WHOLE, List.of());
  }

  public static Axis probability(String name) {
    return open(name, Kind.PROBABILITY, List.of());
  }

  public static Axis categories(String name, List<String> labels) {
    return open(name, Kind.CATEGORY, labels);
  }

  /** Time, under the scenario's own word for a step. */
  public static Axis steps(Scenario scenario) {
    String word = scenario.stepName().strip();
    return whole(
        Character.toString(Character.toTitleCase(word.codePointAt(0)))
            + word.substring(word.offsetByCodePoints(0, 1)));
  }

  /** A headline figure. */
  public static Axis of(Metric metric, Scenario scenario) {
    String name = metric.label(scenario);
    return metric.unit() == Metric.Unit.PROBABILITY ? probability(name) : number(name);
  }

  private static Axis open(String name, Kind kind, List<String> labels) {
    return new Axis(name, kind, labels, OptionalDouble.empty(), OptionalDouble.empty());
  }

  /** With its lower end fixed. */
  public Axis from(double value) {
    return new Axis(name, kind, categories, OptionalDouble.of(value), max);
  }

  /** With its upper end fixed. */
  public Axis to(double value) {
    return new Axis(name, kind, categories, min, OptionalDouble.of(value));
  }

  /** A value as a reader wants it: 10.8%, 3.2e-5, 12,400 or a category's label. */
  public String format(double value) {
    return switch (kind) {
      case PROBABILITY -> Numbers.percent(value);
      case CATEGORY ->
          value == Math.rint(value) && value >= 0 && value < categories.size()
              ? categories.get((int) value)
              : "";
      case NUMBER, WHOLE ->
          Math.abs(value) >= 999.5
              ? Numbers.count(Math.round(value))
              : Numbers.significant(value, 3);
    };
  }
}
