package org.sairod.ui.explore;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.layout.Region;
import org.sairod.chart.figures.ExploreChart;
import org.sairod.chart.figures.Run;
import org.sairod.ui.export.ChartCard;
import org.sairod.ui.export.Exporter;

/**
 * The four charts two by two, or any one chart over the whole area. Only those in view are drawn.
 */
final class ChartGrid extends Region {
  private static final double GAP = 8;

  private final Exporter exporter;
  private final Consumer<ExploreChart> toggled;
  private final Map<ExploreChart, ChartCard> cards = new EnumMap<>(ExploreChart.class);
  private final Set<ExploreChart> outdated = EnumSet.noneOf(ExploreChart.class);
  private Optional<ExploreChart> enlarged = Optional.empty();
  private List<Run> runs = List.of();
  private boolean logScale;

  /** {@code toggled} hears of a chart that the user wants enlarged, or made small again. */
  ChartGrid(Exporter exporter, Consumer<ExploreChart> toggled) {
    this.exporter = exporter;
    this.toggled = toggled;
    ExploreChart.FOUR.forEach(this::addCard);
    setMinSize(0, 0);
    setPrefSize(0, 0);
  }

  private void addCard(ExploreChart chart) {
    ChartCard card = new ChartCard(exporter);
    card.setId(chart.key() + "-chart");
    card.setOnEnlarge(() -> toggled.accept(chart));
    cards.put(chart, card);
    outdated.add(chart);
    getChildren().add(card);
  }

  void show(List<Run> newest, Optional<ExploreChart> alone, boolean onLogScale) {
    alone.filter(chart -> !cards.containsKey(chart)).ifPresent(this::addCard);
    if (!newest.equals(runs) || onLogScale != logScale) {
      runs = newest;
      logScale = onLogScale;
      outdated.addAll(cards.keySet());
    }
    if (!alone.equals(enlarged)) {
      enlarged = alone;
      requestLayout();
    }
    cards.forEach(
        (chart, card) -> {
          card.setVisible(alone.map(chart::equals).orElse(ExploreChart.FOUR.contains(chart)));
          if (card.isVisible() && !runs.isEmpty() && outdated.remove(chart)) {
            card.show(chart.figure(runs, logScale));
          }
        });
  }

  void holdAxes(boolean held) {
    cards.values().forEach(card -> card.holdAxes(held));
  }

  @Override
  protected void layoutChildren() {
    if (enlarged.isPresent()) {
      Objects.requireNonNull(cards.get(enlarged.get()))
          .resizeRelocate(0, 0, getWidth(), getHeight());
      return;
    }
    double width = Math.floor((getWidth() - GAP) / 2);
    double height = Math.floor((getHeight() - GAP) / 2);
    int place = 0;
    for (ChartCard card : cards.values()) {
      int column = place % 2;
      int row = place / 2;
      card.resizeRelocate(column * (width + GAP), row * (height + GAP), width, height);
      place++;
    }
  }
}
