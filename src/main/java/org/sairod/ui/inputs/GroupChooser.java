package org.sairod.ui.inputs;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.sairod.ui.controls.Choice;
import org.sairod.ui.controls.Forms;

/** Which of the linked groups the controls act on. */
final class GroupChooser extends HBox {
  GroupChooser(InputsModel model) {
    super(8);
    setAlignment(Pos.CENTER_LEFT);
    Choice<Integer> choice =
        new Choice<>(
            "The group that the controls act on",
            List.of(),
            group ->
                group == InputsModel.ALL || group >= model.whole().groups().size()
                    ? "All groups"
                    : model.whole().groups().get(group).name(),
            model::choose);
    choice.setId("chosen-group");
    choice.setMaxWidth(Double.MAX_VALUE);
    choice.setPrefWidth(0);
    setHgrow(choice, Priority.ALWAYS);
    getChildren().addAll(Forms.label("Change", choice), choice);
    model.listen(
        () -> {
          choice.display(
              IntStream.range(InputsModel.ALL, model.whole().groups().size()).boxed().toList(),
              model.group());
          Forms.setShown(this, model.whole().isLinked());
        });
  }
}
