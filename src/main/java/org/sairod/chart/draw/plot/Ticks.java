package org.sairod.chart.draw.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sairod.chart.Axis;
import org.sairod.text.Numbers;
import org.sairod.words.Unit;

/** The labelled places on an axis: round numbers, as many as have room. */
record Ticks(List<Double> values, List<String> labels) {
  static final Ticks NONE = new Ticks(List.of(), List.of());

  private static final double MOST_STRETCH = 1.45;

  /**
   * Ticks for {@code span} drawn {@code length} long.
   *
   * @param room the length along the axis that a label needs, its gap included
   */
  static Ticks of(Axis axis, AxisSpan span, double length, ToDoubleFunction<String> room) {
    double most = Math.max(1, length / room.applyAsDouble("0"));
    if (axis.logarithmic()) {
      return logarithmic(axis, span, most);
    }
    double unit = unit(axis, span.length() / most);
    Ticks ticks = every(unit, axis, span);
    while (ticks.values.size() > 1
        && ticks.labels.stream().mapToDouble(room).max().orElse(0)
            > unit / span.length() * length) {
      unit = unit(axis, unit * 1.5);
      ticks = every(unit, axis, span);
    }
    return ticks;
  }

  /** The span with its free ends moved out to ticks, unless that wastes much of the plot. */
  static AxisSpan endingOnTicks(Axis axis, AxisSpan span, double most) {
    double unit = unit(axis, span.length() / Math.max(1, most));
    AxisSpan rounded = span.roundedOut(axis, unit);
    if (rounded.length() / unit > most + 1e-9) {
      rounded = span.roundedOut(axis, unit(axis, 1.5 * unit));
    }
    return rounded.length() > MOST_STRETCH * span.length() ? span : rounded;
  }

  static boolean onWholeNumbers(Axis axis) {
    return axis.kind() == Axis.Kind.WHOLE || axis.kind() == Axis.Kind.CATEGORY;
  }

  /** The least of 1, 2 and 5 times a power of ten that is at least {@code least}. */
  static double unit(Axis axis, double least) {
    double wanted = onWholeNumbers(axis) ? Math.max(1, least) : least;
    double power = Math.pow(10, Math.floor(Math.log10(wanted)));
    for (int factor : new int[] {1, 2, 5}) {
      if (factor * power >= wanted * (1 - 1e-9)) {
        return factor * power;
      }
    }
    return 10 * power;
  }

  String labelAt(double value) {
    int index = values.indexOf(value);
    return index < 0 ? "" : labels.get(index);
  }

  /** Powers of ten, with 2 and 5 where there is room, and even steps within a deep zoom. */
  private static Ticks logarithmic(Axis axis, AxisSpan span, double most) {
    AxisSpan values = new AxisSpan(axis.valueAt(span.min()), axis.valueAt(span.max()));
    List<Double> ticks = new ArrayList<>();
    if (span.length() < 1) {
      ticks.addAll(every(unit(Axis.number(""), 2 * values.length() / most), axis, values).values);
    } else {
      int stride = (int) Math.ceil(Math.floor(span.length()) / most);
      List<Integer> digits = 3 * span.length() <= most ? List.of(1, 2, 5) : List.of(1);
      for (int power = (int) Math.floor(span.max()); power > span.min() - 1; power -= stride) {
        for (int digit : digits) {
          ticks.add(BigDecimal.valueOf(digit, -power).doubleValue());
        }
      }
    }
    List<Double> shown = ticks.stream().filter(values::contains).sorted().toList();
    return new Ticks(
        shown.stream().map(axis::placeOf).toList(),
        shown.stream()
            .map(value -> label(axis, value, span.length() < 1 ? 0 : value, values))
            .toList());
  }

  private static Ticks every(double unit, Axis axis, AxisSpan span) {
    List<Double> values = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    long last = (long) Math.floor(span.max() / unit + 1e-9);
    for (long index = (long) Math.ceil(span.min() / unit - 1e-9); index <= last; index++) {
      double value = BigDecimal.valueOf(unit).multiply(BigDecimal.valueOf(index)).doubleValue();
      values.add(value);
      labels.add(label(axis, value, unit, span));
    }
    return new Ticks(values, labels);
  }

  private static String label(Axis axis, double value, double unit, AxisSpan span) {
    if (axis.kind() == Axis.Kind.CATEGORY || axis.dates().isPresent()) {
      return axis.format(value);
    }
    if (axis.kind() == Axis.Kind.PROBABILITY) {
      return Unit.CHANCE.given(value);
    }
    if (value != 0 && unit >= 1e5 && span.max() >= 1e6 && (!axis.logarithmic() || value >= 1e6)) {
      return Numbers.plain(value / 1e6) + "M";
    }
    if (value != 0 && unit >= 1e3 && span.max() >= 1e5) {
      return Numbers.count(Math.round(value / 1e3)) + "k";
    }
    return unit >= 1 && Math.abs(value) >= 1000
        ? Numbers.count(Math.round(value))
        : Unit.AMOUNT.given(value);
  }
}
