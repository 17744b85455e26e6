package org.sairod.cli.run;

import org.sairod.analysis.Study;
import org.sairod.cli.flags.FormatFlags;
import org.sairod.cli.flags.ScenarioFile;
import org.sairod.cli.flags.SolveFlags;
import org.sairod.cli.output.Progress;
import org.sairod.cli.output.Terminal;
import org.sairod.engine.Accuracy;
import org.sairod.engine.Outcome;
import org.sairod.engine.solve.Solver;
import org.sairod.model.Scenario;
import org.sairod.words.Warnings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sairod run}. */
@Command(name = "run", description = "Solves a scenario, step by step and to its end.")
public final class RunCommand implements Runnable {
  @Mixin private final ScenarioFile file = new ScenarioFile();
  @Mixin private final SolveFlags solve = new SolveFlags();
  @Mixin private final FormatFlags format = new FormatFlags();
  @Mixin private final Terminal terminal = new Terminal();

  @Override
  public void run() {
    Study study = solve.applyTo(file.read());
    Scenario scenario = study.scenario();
    Outcome outcome;
    try (Progress progress = terminal.progress("Solving")) {
      outcome = Solver.solve(scenario, study.options(), progress);
    }
    file.warn(Warnings.of(scenario, outcome));
    if (outcome.accuracy() instanceof Accuracy.Simulated simulated
        && !simulated.reason().isEmpty()) {
      terminal.warn(simulated.reason());
    }
    if (format.json()) {
      terminal.printJson(RunJson.of(scenario, outcome));
    } else if (format.csv()) {
      terminal.out().print(RunCsv.of(scenario, outcome));
    } else {
      terminal.print(RunText.lines(scenario, outcome));
    }
  }
}
