package org.sairod.ui.explore;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.sairod.analysis.Metric;
import org.sairod.ui.controls.Forms;
import org.sairod.ui.session.Solved;

/** The card for one headline figure. Its height never changes, so the charts below keep still. */
final class HeadlineTile extends VBox {
  private static final PseudoClass BETTER = PseudoClass.getPseudoClass("better");
  private static final PseudoClass WORSE = PseudoClass.getPseudoClass("worse");

  private final Metric metric;
  private final Label label = new Label(" ");
  private final Label value = new Label("…");
  private final Label detail = new Label(" ");
  private final Tooltip tooltip;

  HeadlineTile(Metric metric) {
    this.metric = metric;
    getStyleClass().addAll("card", "headline");
    label.getStyleClass().add("hint");
    value.getStyleClass().add("value");
    detail.getStyleClass().add("detail");
    value.setId(metric.key() + "-value");
    detail.setId(metric.key() + "-detail");
    tooltip = Forms.tooltip(metric.help());
    Tooltip.install(this, tooltip);
    setAccessibleRole(AccessibleRole.TEXT);
    setAccessibleHelp(metric.help());
    setMinWidth(0);
    setPrefWidth(0);
    HBox.setHgrow(this, Priority.ALWAYS);
    getChildren().addAll(label, value, detail);
  }

  void show(Solved solved, Optional<Solved> baseline) {
    Headline headline = Headline.of(metric, solved, baseline);
    label.setText(headline.label());
    value.setText(headline.value());
    detail.setText(
        Stream.of(headline.difference(), headline.interval())
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElseGet(() -> Headline.context(metric, solved.scenario())));
    detail.pseudoClassStateChanged(BETTER, headline.trend() == Headline.Trend.BETTER);
    detail.pseudoClassStateChanged(WORSE, headline.trend() == Headline.Trend.WORSE);
    String inFull =
        headline.label()
            + ": "
            + headline.value()
            + (headline.interval().isEmpty() ? "" : ", 95% interval " + headline.interval())
            + (headline.difference().isEmpty() ? "" : ", " + headline.difference());
    setAccessibleText(inFull);
    tooltip.setText(inFull + "\n" + metric.help());
  }
}
