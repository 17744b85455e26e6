package org.sairod.ui.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.sairod.analysis.Study;
import org.sairod.chart.Figure;
import org.sairod.chart.FigureTable;
import org.sairod.chart.PictureSize;
import org.sairod.chart.draw.picture.Picture;
import org.sairod.chart.draw.picture.Subject;
import org.sairod.engine.Monitor;
import org.sairod.io.files.AtomicFiles;
import org.sairod.io.tables.Csv;
import org.sairod.report.Report;
import org.sairod.ui.session.Runner;
import org.sairod.ui.session.Session;

/** Copies and saves pictures, tables and reports, and remembers how the last picture was made. */
public final class Exporter {
  private static final String EXPORTING = "Exporting";

  private final Session session;
  private final FilePicker picker;
  private final Map<String, List<Runner>> runners = new HashMap<>();
  private PictureChoice single = new PictureChoice(PictureSize.Preset.STANDARD.size(), true, true);
  private PictureChoice sheet = new PictureChoice(PictureSize.Preset.SHEET.size(), true, true);

  public Exporter(Session session, FilePicker picker) {
    this.session = session;
    this.picker = picker;
  }

  /** For a pane that saves files of its own. */
  public FilePicker picker() {
    return picker;
  }

  /** Saves a picture of the study as it stands. */
  public void savePicture(Subject subject) {
    savePicture(subject, study());
  }

  public void copyPicture(Subject subject) {
    copyPicture(subject, study());
  }

  /** Solves all that the study asks for, and saves it as one printable page. */
  public void saveReport() {
    saveReport(Report.Extent.FULL);
  }

  /** The report without the saved sweep, tornado chart and policy search, which can take long. */
  public void saveBriefReport() {
    saveReport(Report.Extent.BRIEF);
  }

  private void saveReport(Report.Extent extent) {
    Study study = study();

    save(
        "Save a report",
        study.scenario().name() + " report",
        FilePicker.Kind.HTML,
        "Writing the report",
        (file, monitor) -> {
          String page = Report.of(study, extent, monitor).html();
          monitor.checkCancelled();
          AtomicFiles.writeText(file, page);
        });
  }

  /** Runs {@code action} whenever another file is opened. */
  void onLoad(Runnable action) {
    session.loads().subscribe((before, now) -> action.run());
  }

  Study study() {
    return session.study().get();
  }

  void savePicture(Subject subject, Study study) {
    boolean isSheet = subject instanceof Subject.Sheet;
    new PictureDialog(new PictureForm(subject, study.scenario(), isSheet ? sheet : single))
        .ask(
            choice -> {
              if (isSheet) {
                sheet = choice;
              } else {
                single = choice;
              }
              Picture picture = choice.picture(subject, study.scenario());

              save(
                  "Save as PNG",
                  subject.title(),
                  FilePicker.Kind.PNG,
                  EXPORTING,
                  (file, monitor) ->
                      AtomicFiles.write(
                          file, choice.withScenario() ? picture.png(study) : picture.png()));
            });
  }

  void copyPicture(Subject subject, Study study) {
    Picture picture = single.picture(subject, study.scenario());
    session
        .messages()
        .attempt(
            () -> {
              Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, picture.image()));
              session
                  .messages()
                  .info(
                      "Copied the picture"
                          + picture.fontWarning().map(font -> ". " + font.text()).orElse(""));
            });
  }

  void saveData(Figure figure) {
    save(
        "Save data as CSV",
        figure.title(),
        FilePicker.Kind.CSV,
        EXPORTING,
        (file, monitor) -> {
          FigureTable table = FigureTable.of(figure);
          Csv.save(file, table.header(), table.rows());
        });
  }

  void copyData(Figure figure) {
    idleRunner(EXPORTING)
        .run(
            job -> {
              FigureTable table = FigureTable.of(figure);
              return Csv.tabbed(table.header(), table.rows());
            },
            text -> {
              Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
              session.messages().info("Copied the data, ready to paste into a spreadsheet");
            });
  }

  /** A busy runner drops its work for the new, and that file would never be saved. */
  private Runner idleRunner(String activity) {
    List<Runner> made = runners.computeIfAbsent(activity, unused -> new ArrayList<>());
    for (Runner runner : made) {
      if (!runner.isRunning()) {
        return runner;
      }
    }
    Runner another = session.newRunner(activity);
    made.add(another);
    return another;
  }

  private void save(
      String action,
      String title,
      FilePicker.Kind kind,
      String activity,
      BiConsumer<Path, Monitor> write) {
    picker
        .save(action, kind.fileNameFor(title), kind)
        .ifPresent(
            file ->
                idleRunner(activity)
                    .run(
                        job -> {
                          AtomicFiles.checkWritable(file);
                          write.accept(file, job);
                          return file;
                        },
                        saved -> session.messages().info("Saved " + saved.getFileName())));
  }
}
