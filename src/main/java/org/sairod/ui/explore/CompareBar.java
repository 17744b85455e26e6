package org.sairod.ui.explore;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputDialog;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import org.sairod.analysis.Study;
import org.sairod.analysis.Variant;
import org.sairod.chart.Pen;
import org.sairod.chart.draw.Swatch;
import org.sairod.ui.controls.Dialogs;
import org.sairod.ui.controls.Forms;
import org.sairod.ui.controls.Icons;
import org.sairod.ui.controls.Menus;
import org.sairod.ui.session.Session;

/** The Pin button, and a chip for each variant with a menu of what can be done with it. */
final class CompareBar extends FlowPane {
  private static final double CHIP_WIDTH = 230;

  private final Comparisons comparisons;
  private final Button pin;
  private final Label hint = new Label("Pin, then move a slider to see both.");
  private final ToggleButton differences = new ToggleButton("What differs");
  private final List<MenuButton> chips = new ArrayList<>();

  CompareBar(Session session, Comparisons comparisons) {
    super(6, 4);
    this.comparisons = comparisons;
    setAlignment(Pos.CENTER_LEFT);
    pin =
        Forms.button(
            "Pin to compare",
            "Keep this scenario on the charts while you try others",
            comparisons::pin);
    pin.setId("pin");
    pin.setGraphic(Icons.PIN.node());
    pin.getStyleClass().add(Styles.ACCENT);
    hint.getStyleClass().add("hint");
    differences.setId("what-differs");
    Forms.explained(differences, "A table of the inputs that differ, and of the results");
    getChildren().addAll(pin, hint, differences);
    session.study().map(Study::variants).subscribe(this::show);
  }

  /** Whether the user wants the table of differences. */
  BooleanProperty differencesWanted() {
    return differences.selectedProperty();
  }

  /** Chips are kept and relabelled, so that the keyboard keeps its place. */
  private void show(List<Variant> variants) {
    while (chips.size() > variants.size()) {
      MenuButton gone = chips.remove(chips.size() - 1);
      if (gone.isFocused()) {
        pin.requestFocus();
      }
      getChildren().remove(gone);
    }
    while (chips.size() < variants.size()) {
      MenuButton chip = new MenuButton();
      chip.setId("variant-" + chips.size());
      chip.setMnemonicParsing(false);
      chip.setMaxWidth(CHIP_WIDTH);
      chip.getStyleClass().add("chip");
      chips.add(chip);
      getChildren().add(chips.size(), chip);
    }
    for (int index = 0; index < variants.size(); index++) {
      fill(chips.get(index), index, variants.get(index));
    }
    Forms.setShown(hint, variants.isEmpty());
    Forms.setShown(differences, !variants.isEmpty());
  }

  private void fill(MenuButton chip, int index, Variant variant) {
    String name = variant.name() + (variant.visible() ? "" : " (hidden)");
    chip.setText(name);
    chip.setAccessibleText("Pinned variant " + name);
    chip.setTooltip(Forms.tooltip(name));
    chip.setGraphic(variant.visible() ? Swatch.of(Pen.of(index + 1)) : null);
    MenuItem first =
        Menus.item("Measure differences from this", () -> comparisons.makeFirst(index));
    first.setDisable(index == 0);
    chip.getItems()
        .setAll(
            Menus.item("Take into the controls", () -> comparisons.restore(index)),
            first,
            Menus.item("Rename…", () -> askName(index, variant)),
            Menus.item(
                variant.visible() ? "Hide" : "Show",
                () -> comparisons.setVisible(index, !variant.visible())),
            new SeparatorMenuItem(),
            Menus.item("Remove", () -> comparisons.remove(index)));
  }

  private void askName(int index, Variant variant) {
    TextInputDialog dialog = new TextInputDialog(variant.name());
    dialog.setTitle("Rename the variant");
    dialog.setHeaderText(null);
    dialog.setGraphic(null);
    dialog.setContentText("Name");
    dialog.getEditor().setId("variant-name");
    dialog.getEditor().setAccessibleText("Name of the variant");
    dialog.getEditor().setPrefColumnCount(24);
    Dialogs.show(dialog, getScene().getWindow(), name -> comparisons.rename(index, name));
  }
}
