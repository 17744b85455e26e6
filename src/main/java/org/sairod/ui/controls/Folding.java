package org.sairod.ui.controls;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The parts of a tab: all together where there is room, and otherwise one at a time. */
public final class Folding extends VBox {
  private static final double GAP = 6;

  private final Pills pills = new Pills();
  private final Map<ToggleButton, List<Node>> parts = new LinkedHashMap<>();
  private final ObservableValue<Boolean> folded;

  /** Holds {@code content}, and folds it while {@code cramped} is true. */
  public Folding(ObservableValue<Boolean> cramped, Region content) {
    super(GAP);
    folded = cramped;
    setVgrow(content, Priority.ALWAYS);
    getChildren().addAll(pills, content);
    folded.subscribe(now -> showParts());
  }

  /** Names a part. Its nodes are within the content, and two parts may share one. */
  public void addPart(String id, String name, Node... nodes) {
    ToggleButton pill = pills.add(id, name, this::showParts);
    parts.put(pill, List.of(nodes));
    showParts();
  }

  private void showParts() {
    Forms.setShown(pills, folded.getValue());
    List<Node> wanted =
        parts.entrySet().stream()
            .filter(part -> !folded.getValue() || part.getKey().isSelected())
            .flatMap(part -> part.getValue().stream())
            .toList();
    parts
        .values()
        .forEach(nodes -> nodes.forEach(node -> Forms.setShown(node, wanted.contains(node))));
  }
}
