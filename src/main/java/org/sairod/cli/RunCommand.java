package org.sairod.cli;

import org.sairod.engine.Accuracy;
import org.sairod.engine.Outcome;
import org.sairod.engine.Solver;
import org.sairod.model.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sairod run}. */
@Command(name = "run", description = "Solves a scenario, step by step and to its end.")
final class RunCommand implements Runnable {
  @Mixin private final ScenarioFile file = new ScenarioFile();
  @Mixin private final SolveFlags solve = new SolveFlags();
  @Mixin private final FormatFlags format = new FormatFlags();
  @Mixin private final Terminal terminal = new Terminal();

  @Override
  public void run() {
    Scenario scenario = file.read().scenario();
    Outcome outcome;
    try (Progress progress = terminal.progress("Solving")) {
      outcome = Solver.solve(scenario, solve.options(), progress);
    }
    if (outcome.accuracy() instanceof Accuracy.Simulated simulated
        && !simulated.reason().isEmpty()) {
      terminal.warn(simulated.reason());
    }
    if (format.json()) {
      terminal.printJson(RunJson.of(scenario, outcome));
    } else if (format.csv()) {
      terminal.out().print(RunCsv.of(outcome));
    } else {
      RunText.lines(scenario, outcome).forEach(terminal.out()::println);
    }
  }
}
