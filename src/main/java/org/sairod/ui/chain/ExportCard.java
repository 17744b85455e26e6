package org.sairod.ui.chain;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.sairod.analysis.PolicyGoal.Span;
import org.sairod.model.Parameter;
import org.sairod.model.Range;
import org.sairod.ui.controls.Forms;
import org.sairod.ui.controls.NumberField;
import org.sairod.ui.export.FilePicker;

/** The controls of the export for PRISM. */
final class ExportCard extends VBox {
  private static final FilePicker.Kind PRISM = new FilePicker.Kind("PRISM model", List.of("tra"));
  private static final Range MEETINGS = Range.counts(0, (int) Parameter.MEETINGS.range().max());
  private static final double FIELD_WIDTH = 48;

  private final ExportModel model;
  private final CheckBox mdp = new CheckBox("As an MDP, M from");
  private final NumberField from = new NumberField("Lowest M", MEETINGS, this::lowest);
  private final NumberField to = new NumberField("Highest M", MEETINGS, this::highest);
  private Span span = new Span(1, 5);

  ExportCard(ExportModel model, FilePicker picker) {
    super(6);
    this.model = model;
    getStyleClass().add("card");
    Forms.explained(mdp, "Leave M as a choice in every state, in place of the scenario's rule");
    mdp.setId("export-mdp");
    mdp.setMinWidth(USE_PREF_SIZE);
    mdp.selectedProperty().subscribe(selected -> choose(span));
    from.setId("export-from");
    to.setId("export-to");
    for (NumberField field : List.of(from, to)) {
      field.setPrefWidth(FIELD_WIDTH);
      field.disableProperty().bind(mdp.selectedProperty().not());
    }
    Button size = Forms.button("Work out the size", "Count what would be written", model::size);
    size.setId("export-size");
    Button save =
        Forms.button(
            "Save…",
            "Write four files of one name: .tra, .sta, .lab, and the saved questions as .props",
            () -> picker.save("Export for PRISM", "chain.tra", PRISM).ifPresent(model::write));
    save.setId("export-save");
    model.planned().subscribe(planned -> save.setDisable(planned.isEmpty()));
    Label news = Forms.paragraph("", "hint");
    news.setId("export-news");
    model.news().subscribe(text -> news.setText(Forms.capitalised(text.strip())));
    getChildren()
        .addAll(
            Forms.paragraph("Export for PRISM", "heading"),
            Forms.row(mdp, from, Forms.label("to", to), to),
            Forms.row(size, save),
            news);
  }

  private void lowest(double value) {
    choose(new Span((int) value, Math.max((int) value, span.to())));
  }

  private void highest(double value) {
    choose(new Span(Math.min((int) value, span.from()), (int) value));
  }

  private void choose(Span values) {
    span = values;
    from.display(span.from());
    to.display(span.to());
    model.choose(mdp.isSelected() ? Optional.of(span) : Optional.empty());
  }
}
