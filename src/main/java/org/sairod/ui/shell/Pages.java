package org.sairod.ui.shell;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.sairod.analysis.View;
import org.sairod.ui.controls.Forms;
import org.sairod.ui.export.Exporter;
import org.sairod.ui.model.ModelPane;
import org.sairod.ui.policy.PolicyPane;
import org.sairod.ui.questions.QuestionsPane;
import org.sairod.ui.session.Session;
import org.sairod.ui.sweep.SweepPane;

/** The tabs. Each is built when it is first shown, and the one in view is part of the study. */
final class Pages extends TabPane {
  private final Session session;

  Pages(Session session, Exporter exporter, Supplier<Node> explore) {
    this.session = session;
    Map<View.Page, Supplier<Node>> builders = new EnumMap<>(View.Page.class);
    builders.put(View.Page.EXPLORE, explore);
    builders.put(View.Page.SWEEP, () -> new SweepPane(session, exporter));
    builders.put(View.Page.POLICY, () -> new PolicyPane(session, exporter));
    builders.put(View.Page.QUESTIONS, () -> new QuestionsPane(session, exporter));
    builders.put(View.Page.MODEL, () -> new ModelPane(session, exporter));
    setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
    setAccessibleText("Tabs");
    getStyleClass().add("pages");
    List<View.Page> pages = List.copyOf(builders.keySet());
    for (View.Page page : pages) {
      Tab tab = new Tab(label(page));
      tab.setId(page.name().toLowerCase(Locale.ROOT) + "-tab");
      getTabs().add(tab);
    }
    session
        .study()
        .map(study -> study.view().page())
        .subscribe(
            page -> {
              if (!pages.contains(page)) {
                return;
              }
              Tab tab = getTabs().get(pages.indexOf(page));
              if (tab.getContent() == null) {
                tab.setContent(Objects.requireNonNull(builders.get(page)).get());
              }
              getSelectionModel().select(tab);
            });
    getSelectionModel()
        .selectedIndexProperty()
        .subscribe((old, index) -> show(pages.get(index.intValue())));
  }

  static String label(View.Page page) {
    return Forms.capitalised(page.name().toLowerCase(Locale.ROOT));
  }

  void show(View.Page page) {
    session.show(new View(page, session.study().get().view().chart()));
  }
}
