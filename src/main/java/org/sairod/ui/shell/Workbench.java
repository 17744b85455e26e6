package org.sairod.ui.shell;

import java.nio.file.Path;
import org.sairod.analysis.Study;
import org.sairod.ui.document.Disk;
import org.sairod.ui.document.Document;
import org.sairod.ui.document.Prompts;
import org.sairod.ui.document.Settings;
import org.sairod.ui.explore.Comparisons;
import org.sairod.ui.explore.ExploreModel;
import org.sairod.ui.export.Exporter;
import org.sairod.ui.export.FilePicker;
import org.sairod.ui.session.Results;
import org.sairod.ui.session.Session;

/** The view models of one window, wired together. */
record Workbench(
    Session session,
    Results results,
    Disk disk,
    Settings settings,
    Document document,
    Comparisons comparisons,
    ExploreModel explore,
    Exporter exporter) {

  /** The scenario starts solving at once, while the window is still being built. */
  static Workbench of(Study first, Path dataFolder, FilePicker picker, Prompts prompts) {
    Session session = new Session(first);
    Results results = new Results(session);
    Disk disk = new Disk(session.messages());
    Settings settings = new Settings(dataFolder, disk);
    return new Workbench(
        session,
        results,
        disk,
        settings,
        new Document(session, disk, settings, picker, prompts),
        new Comparisons(session, disk, picker),
        new ExploreModel(session, results),
        new Exporter(session, picker));
  }
}
