package org.sairod.chart.draw.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sairod.chart.Axis;

class TicksTest {

  private static List<String> labels(Axis axis, double min, double max) {
    return Ticks.of(axis, new AxisSpan(min, max), 300, label -> 50).labels();
  }

  @Test
  void wholeAxesHaveNoFractions() {
    assertThat(labels(Axis.whole(""), 0, 2)).containsExactly("0", "1", "2");
    assertThat(labels(Axis.number(""), 0, 2)).containsExactly("0", "0.5", "1", "1.5", "2");
  }

  @Test
  void labelsAreWrittenForPeople() {
    assertThat(labels(Axis.probability(""), 0, 0.3)).endsWith("25%", "30%");
    assertThat(labels(Axis.probability(""), 0, 3e-5)).startsWith("0%", "0.0005%", "0.001%");
    assertThat(labels(Axis.whole(""), 0, 5000)).endsWith("4,000", "5,000");
    assertThat(labels(Axis.whole(""), 0, 1e5)).endsWith("80k", "100k");
    assertThat(labels(Axis.whole(""), 0, 1e8)).endsWith("80M", "100M");
    assertThat(labels(Axis.categories("", List.of("a", "b")), -0.5, 1.5)).containsExactly("a", "b");
  }

  @Test
  void anAxisEndsOnATickUnlessThatWastesThePlot() {
    Axis axis = Axis.number("").from(0);
    assertThat(Ticks.endingOnTicks(axis, new AxisSpan(0, 14.9), 5)).isEqualTo(new AxisSpan(0, 15));
    assertThat(Ticks.endingOnTicks(axis, new AxisSpan(0, 5.000001), 6))
        .isEqualTo(new AxisSpan(0, 5));
    assertThat(Ticks.endingOnTicks(axis, new AxisSpan(0, 11), 2)).isEqualTo(new AxisSpan(0, 11));
  }

  @Test
  void labelsAreDistinctInRangeAndApartAtAnyZoom() {
    Random random = new Random(7);
    List<Axis> axes = List.of(Axis.number(""), Axis.whole(""), Axis.probability(""));
    for (int trial = 0; trial < 2000; trial++) {
      Axis axis = axes.get(trial % 3);
      double top =
          Math.pow(10, trial % 3 == 2 ? -9 * random.nextDouble() : 8 * random.nextDouble());
      AxisSpan span = new AxisSpan(top * (1 - Math.pow(10, -5 * random.nextDouble())), top);
      double length = 40 + random.nextInt(1500);
      Ticks ticks = Ticks.of(axis, span, length, label -> 10 + 7 * label.length());
      assertThat(ticks.labels()).as("%s", span).doesNotHaveDuplicates();
      assertThat(ticks.values()).allMatch(span.padded(1e-6)::contains);
      for (int index = 1; index < ticks.values().size(); index++) {
        double apart = (ticks.values().get(index) - ticks.values().get(index - 1)) / span.length();
        assertThat(apart * length).isGreaterThan(7 * ticks.labels().get(index).length());
      }
    }
  }
}
