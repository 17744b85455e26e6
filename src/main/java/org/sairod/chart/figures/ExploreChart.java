package org.sairod.chart.figures;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sairod.chart.Basis;
import org.sairod.chart.Figure;

/** The four charts of a solved scenario and its variants. */
public enum ExploreChart {
  RISK,
  CDF,
  MEETINGS,
  COMPARTMENTS;

  public static Optional<ExploreChart> named(String key) {
    return Arrays.stream(values()).filter(chart -> chart.key().equalsIgnoreCase(key)).findFirst();
  }

  /** All four, in order. */
  public static List<Figure> figures(List<Run> runs) {
    return Arrays.stream(values()).map(chart -> chart.figure(runs)).toList();
  }

  /** The name in files and on the command line. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The chart of {@code runs}, of which the first sets the names of the axes. */
  public Figure figure(List<Run> runs) {
    Figure figure =
        switch (this) {
          case RISK -> StepFigures.risk(runs);
          case CDF -> PeopleFigures.cdf(runs);
          case MEETINGS -> StepFigures.commands(runs);
          case COMPARTMENTS -> PeopleFigures.compartments(runs);
        };
    Basis basis = Basis.of(runs.stream().map(run -> run.outcome().accuracy()).toList());
    boolean intervals = basis.estimate() && this != COMPARTMENTS;
    return figure
        .withBasis(basis)
        .withNote(figure.note() + (intervals ? separator(figure) + "Bands: 95% intervals." : ""));
  }

  private static String separator(Figure figure) {
    return figure.note().isEmpty() ? "" : " ";
  }
}
