package org.sairod.chart.draw.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sairod.chart.Curve;
import org.sairod.chart.Pen;
import org.sairod.chart.Point;

class OutlineTest {

  @Test
  void levelRunsKeepTheirEndsAndGapsBreakTheLine() {
    List<Point> points =
        List.of(
            Point.at(0, 1),
            Point.at(1, 2),
            Point.at(2, 2),
            Point.at(3, 2),
            Point.at(4, 2).withSpread(1, 3),
            Point.pending(5),
            Point.at(6, 2),
            Point.invalid(7, "why"),
            Point.at(8, 2),
            Point.at(9, 2),
            Point.at(10, 2));
    Outline outline = Outline.of(new Curve("", Pen.of(0), Curve.Shape.LINE, points));
    assertThat(outline.stretches())
        .map(OutlineTest::xs)
        .containsExactly(List.of(0.0, 1.0, 3.0, 4.0), List.of(8.0, 10.0));
    assertThat(xs(outline.gaps())).containsExactly(5.0, 7.0);
  }

  @Test
  void aLongLevelRunKeepsAPointNowAndThen() {
    List<Point> points = IntStream.rangeClosed(0, 150).mapToObj(x -> Point.at(x, 1)).toList();
    assertThat(Outline.of(new Curve("", Pen.of(0), Curve.Shape.STEPS, points)).stretches())
        .map(OutlineTest::xs)
        .containsExactly(List.of(0.0, 64.0, 128.0, 150.0));
  }

  private static List<Double> xs(List<Point> points) {
    return points.stream().map(Point::x).toList();
  }
}
