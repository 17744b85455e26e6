package org.sairod.ui.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.sairod.chart.PictureSize;
import org.sairod.ui.controls.Choice;
import org.sairod.ui.controls.Dialogs;
import org.sairod.ui.controls.Forms;
import org.sairod.ui.controls.NumberField;

/** Asks for a picture's size and caption, beside a preview. */
final class PictureDialog extends Dialog<PictureChoice> {
  private static final ButtonType SAVE = new ButtonType("Save…", ButtonBar.ButtonData.OK_DONE);
  private static final double PREVIEW_WIDTH = 600;
  private static final double PREVIEW_HEIGHT = 424;
  private static final double FORM_WIDTH = 270;

  private final PictureForm form;
  private final ImageView preview = new ImageView();

  PictureDialog(PictureForm form) {
    this.form = form;
    setTitle("Save as PNG");

    getDialogPane().setMinWidth(Region.USE_PREF_SIZE);
    HBox content = new HBox(16, previewBox(), controls());
    content.setStyle("-fx-padding: 14 14 0 14");
    getDialogPane().setContent(content);
    getDialogPane().getButtonTypes().addAll(SAVE, ButtonType.CANCEL);
    setResultConverter(button -> SAVE.equals(button) ? form.choice().get() : null);
  }

  /** Opens over the application's window. {@code accepted} hears nothing if the user cancels. */
  void ask(Consumer<PictureChoice> accepted) {
    Dialogs.show(this, Window.getWindows().get(0), accepted);
  }

  private Node previewBox() {
    preview.setPreserveRatio(true);
    preview.setFitWidth(PREVIEW_WIDTH);
    preview.setFitHeight(PREVIEW_HEIGHT);
    preview.setAccessibleText("Preview of the picture");
    form.choice()
        .subscribe(any -> preview.setImage(form.preview(PREVIEW_WIDTH, PREVIEW_HEIGHT).image()));
    StackPane box = new StackPane(preview);
    box.setPadding(new Insets(8));
    box.setMinSize(PREVIEW_WIDTH + 16, PREVIEW_HEIGHT + 16);
    box.setStyle("-fx-background-color: -color-neutral-muted; -fx-background-radius: 6");
    return box;
  }

  private Node controls() {
    Label summary = Forms.paragraph("", "hint");
    summary.setId("picture-summary");
    form.choice()
        .subscribe(choice -> summary.setText(choice.size().describe().replace(", ", "\n")));
    PictureChoice start = form.choice().get();
    VBox box =
        new VBox(
            12,
            sizeFields(),
            summary,
            tick("Caption with the main inputs", start.captioned(), form::setCaptioned),
            tick("Keep the scenario in the file", start.withScenario(), form::setWithScenario),
            Forms.paragraph(
                "Opening such a picture here restores the scenario, with its notes and"
                    + " comparisons.",
                "hint"));
    if (form.isEstimate()) {
      box.getChildren()
          .add(
              Forms.paragraph("This is a simulated estimate, and the picture says so.", "caution"));
    }
    form.preview(PREVIEW_WIDTH, PREVIEW_HEIGHT)
        .fontWarning()
        .ifPresent(font -> box.getChildren().add(Forms.paragraph(font.text(), "caution")));
    box.setPrefWidth(FORM_WIDTH);
    box.setMinWidth(FORM_WIDTH);
    return box;
  }

  private Node sizeFields() {
    List<Optional<PictureSize.Preset>> items = new ArrayList<>();
    List.of(PictureSize.Preset.values()).forEach(preset -> items.add(Optional.of(preset)));
    items.add(Optional.empty());
    Choice<Optional<PictureSize.Preset>> presets =
        new Choice<>(
            "Size",
            items,
            preset -> preset.map(PictureSize.Preset::label).orElse("Custom"),
            preset -> preset.map(PictureSize.Preset::size).ifPresent(form::setSize));
    NumberField width = new NumberField("Width", PictureSize.WIDTHS, form::setWidth);
    NumberField height = new NumberField("Height", PictureSize.HEIGHTS, form::setHeight);
    NumberField scale = new NumberField("Scale", PictureSize.SCALES, form::setScale);
    Forms.explained(scale, "Pixels for each unit of width and height. Higher is sharper.");
    form.choice()
        .subscribe(
            choice -> {
              presets.display(form.preset());
              width.display(choice.size().width());
              height.display(choice.size().height());
              scale.display(choice.size().scale());
            });
    GridPane grid = new GridPane(10, 8);
    for (Node field : List.of(presets, width, height, scale)) {
      String name = field.getAccessibleText();
      field.setId("picture-" + name.toLowerCase(Locale.ROOT));
      grid.addRow(grid.getRowCount(), Forms.label(name, field), field);
    }
    return grid;
  }

  private static CheckBox tick(String text, boolean start, Consumer<Boolean> changed) {
    CheckBox box = new CheckBox(text);
    box.setSelected(start);
    box.selectedProperty().subscribe((before, now) -> changed.accept(now));
    return box;
  }
}
