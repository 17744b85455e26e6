package org.sairod.cli.export;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sairod.analysis.Study;
import org.sairod.chart.draw.picture.Headless;
import org.sairod.cli.flags.Outputs;
import org.sairod.cli.flags.ScenarioFile;
import org.sairod.cli.flags.SolveFlags;
import org.sairod.cli.output.Progress;
import org.sairod.cli.output.Terminal;
import org.sairod.io.FileKind;
import org.sairod.io.files.AtomicFiles;
import org.sairod.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sairod report}. */
@Command(name = "report", description = "Writes a printable page of results and assumptions.")
public final class ReportCommand implements Runnable {
  @Mixin private final ScenarioFile file = new ScenarioFile();

  @Option(names = "--out", required = true, paramLabel = "X.html", description = "The page.")
  private @Nullable Path out;

  @Option(names = "--brief", description = "Leave out a saved sweep, tornado and policy search.")
  private boolean brief;

  @Mixin private final SolveFlags solve = new SolveFlags();
  @Mixin private final Outputs outputs = new Outputs();
  @Mixin private final Terminal terminal = new Terminal();

  @Override
  public void run() {
    Study study = solve.applyTo(file.read());
    Path page = outputs.check(Objects.requireNonNull(out), FileKind.HTML);
    Report.Extent extent = brief ? Report.Extent.BRIEF : Report.Extent.FULL;
    Headless.start();
    Report.Page report;
    try (Progress progress = terminal.progress("Writing the report")) {
      report = Report.of(study, extent, progress);
    }
    file.warn(report.warnings());
    AtomicFiles.writeText(page, report.html());
    terminal.note("Saved " + page);
  }
}
