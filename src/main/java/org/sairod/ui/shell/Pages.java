package org.sairod.ui.shell;

import java.util.List;
import java.util.Locale;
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
    setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
    setAccessibleText("Tabs");
    getStyleClass().add("pages");
    List<View.Page> pages = List.of(View.Page.values());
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
              Tab tab = getTabs().get(pages.indexOf(page));
              if (tab.getContent() == null) {
                tab.setContent(build(page, exporter, explore));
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
    session.show(session.study().get().view().withPage(page));
  }

  private Node build(View.Page page, Exporter exporter, Supplier<Node> explore) {
    return switch (page) {
      case EXPLORE -> explore.get();
      case SWEEP -> new SweepPane(session, exporter);
      case QUESTIONS -> new QuestionsPane(session, exporter);
      case POLICY -> new PolicyPane(session, exporter);
      case MODEL -> new ModelPane(session, exporter);
    };
  }
}
