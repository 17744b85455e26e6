package org.sairod.ui.policy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.sairod.analysis.policy.Candidate;
import org.sairod.analysis.policy.PolicyReport;
import org.sairod.chart.Figure;
import org.sairod.chart.figures.PolicyTableFigure;
import org.sairod.ui.controls.Choice;
import org.sairod.ui.controls.Forms;
import org.sairod.ui.export.ChartCard;
import org.sairod.ui.export.Exporter;

/** The picture of the chosen policy, and which slice of it to show. */
final class TablePicture extends VBox {
  private static final double GAP = 4;

  private final ChartCard chart;
  private final Choice<OptionalInt> deaths;
  private final CheckBox tests = new CheckBox("Show tests");
  private Runnable redraw = () -> {};

  TablePicture(Exporter exporter) {
    super(GAP);
    chart = new ChartCard(exporter);
    chart.setId("policy-picture");
    deaths =
        new Choice<>(
            "Deaths so far",
            List.of(OptionalInt.empty()),
            count -> count.isPresent() ? String.valueOf(count.getAsInt()) : "Any number",
            count -> redraw.run());
    deaths.setId("policy-deaths");
    deaths.display(OptionalInt.empty());
    tests.setOnAction(event -> redraw.run());
    setVgrow(chart, Priority.ALWAYS);
    getChildren().addAll(chart, Forms.row(Forms.label("Deaths so far", deaths), deaths, tests));
  }

  void display(Candidate policy, PolicyReport report) {
    List<OptionalInt> counts =
        Stream.concat(
                Stream.of(OptionalInt.empty()),
                PolicyTableFigure.likelyDeaths(policy).stream().map(OptionalInt::of))
            .toList();
    deaths.display(counts, counts.contains(deaths.getValue()) ? deaths.getValue() : counts.get(0));
    boolean choosesTests = report.goal().tests().isPresent();
    Forms.setShown(tests, choosesTests);
    redraw =
        () ->
            chart.show(
                new PolicyTableFigure(deaths.getValue(), choosesTests && tests.isSelected())
                    .of(policy, report));
    redraw.run();
  }

  Optional<Figure> figure() {
    return chart.figure();
  }

  void clear() {
    redraw = () -> {};
    chart.clear();
  }
}
