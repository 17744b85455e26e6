package org.sairod.ui.questions;

import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.sairod.analysis.logic.AllStates;
import org.sairod.text.Numbers;
import org.sairod.ui.controls.Forms;
import org.sairod.ui.controls.Pills;
import org.sairod.ui.controls.TextGrid;
import org.sairod.ui.export.ChartCard;
import org.sairod.ui.export.Exporter;
import org.sairod.ui.export.FilePicker;
import org.sairod.ui.questions.EvidenceModel.Aspect;
import org.sairod.words.Unit;

/** Shows a witness as a chart or a table, or the answer from every start. */
final class EvidenceView extends VBox {
  private static final double LEAST_HEIGHT = 200;

  private final EvidenceModel model;
  private final Pills aspects = new Pills();
  private final StackPane stage = new StackPane();
  private final Label remark = Forms.paragraph("", "hint");
  private final ChartCard chart;
  private final Label caption = Forms.paragraph("");
  private final TextGrid table = new TextGrid("Details of the answer", "");
  private final Button save;
  private final VBox tabulated;

  EvidenceView(EvidenceModel model, Exporter exporter) {
    super(8);
    this.model = model;
    chart = new ChartCard(exporter);
    chart.setId("witness-chart");
    save =
        Forms.button(
            "Save each start's value as CSV…",
            "A row for each possible state, with its probability",
            () ->
                exporter
                    .picker()
                    .save("Save every start", "every-start.csv", FilePicker.Kind.CSV)
                    .ifPresent(model::saveEveryStart));
    save.setId("save-every-start");
    remark.setId("evidence-remark");
    caption.setId("evidence-caption");
    table.setId("evidence-table");
    tabulated = new VBox(8, caption, table, save);
    VBox.setVgrow(table, Priority.ALWAYS);
    VBox.setVgrow(stage, Priority.ALWAYS);
    stage.setMinSize(0, LEAST_HEIGHT);
    offer("Likeliest run", Aspect.CHART);
    offer("Run as a table", Aspect.TABLE);
    offer("From every start", Aspect.EVERY_START);
    getChildren().addAll(aspects, stage);
    model.evidence().subscribe(now -> show());
    model.aspect().subscribe((old, now) -> show());
    model
        .stale()
        .subscribe(
            stale -> {
              Forms.setStale(stage, stale);
              stage.setMouseTransparent(stale);
              save.setDisable(stale);
            });
  }

  private void offer(String text, Aspect aspect) {
    aspects.add(
        "aspect-" + aspect.name().toLowerCase(Locale.ROOT), text, () -> model.aspect().set(aspect));
  }

  private void show() {
    EvidenceModel.Evidence evidence = model.evidence().get();
    Forms.setShown(save, evidence instanceof EvidenceModel.EveryStart);
    if (evidence instanceof EvidenceModel.Run run) {
      chart.show(run.figure());
      caption.setText(run.witness().title() + ". " + run.witness().detail());
      table.show(run.header(), run.rows());
      put(model.aspect().get() == Aspect.CHART ? chart : tabulated);
    } else if (evidence instanceof EvidenceModel.EveryStart every) {
      AllStates states = every.states();
      caption.setText(states.describe() + " " + states.accuracy().describe() + ".");
      table.show(
          List.of("The formula is", "Starts", "Share"),
          List.of(
              share("Certain", states.certain(), states),
              share("Impossible", states.impossible(), states),
              share("In between", states.between(), states)));
      put(tabulated);
    } else if (evidence instanceof EvidenceModel.Remark words) {
      remark.setText(Forms.capitalised(words.text()));
      put(remark);
    }
  }

  private void put(Node node) {
    if (!stage.getChildren().contains(node)) {
      stage.getChildren().setAll(node);
    }
  }

  private static List<String> share(String kind, int count, AllStates states) {
    return List.of(kind, Numbers.count(count), Unit.CHANCE.brief((double) count / states.size()));
  }
}
