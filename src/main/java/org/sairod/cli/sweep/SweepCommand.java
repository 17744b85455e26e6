package org.sairod.cli.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sairod.analysis.Metric;
import org.sairod.analysis.Study;
import org.sairod.analysis.SweepPlan;
import org.sairod.analysis.TornadoPlan;
import org.sairod.analysis.sweep.Sweep;
import org.sairod.analysis.sweep.SweepGrid;
import org.sairod.analysis.sweep.Tornado;
import org.sairod.analysis.sweep.Trial;
import org.sairod.cli.flags.FormatFlags;
import org.sairod.cli.flags.ScenarioFile;
import org.sairod.cli.flags.SolveFlags;
import org.sairod.cli.output.Progress;
import org.sairod.cli.output.Terminal;
import org.sairod.io.sweep.ValuesText;
import org.sairod.io.typed.NumberText;
import org.sairod.model.BadInputException;
import org.sairod.model.Fault;
import org.sairod.model.Parameter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sairod sweep}. */
@Command(
    name = "sweep",
    description = "Solves a grid of scenarios, or moves each parameter in turn.")
public final class SweepCommand implements Runnable {
  @Mixin private final ScenarioFile file = new ScenarioFile();
  @Mixin private final SolveFlags solve = new SolveFlags();
  @Mixin private final FormatFlags format = new FormatFlags();
  @Mixin private final Terminal terminal = new Terminal();

  @Option(
      names = "--vary",
      paramLabel = "NAME=VALUES",
      description =
          "A parameter and its values, as in beds=1,2,3,5 or omega=0.1:0.9:0.2. Repeat it for a"
              + " grid. Without it, the file's saved sweep is solved.")
  private final List<String> varied = new ArrayList<>();

  @Option(
      names = "--tornado",
      paramLabel = "SHARE",
      arity = "0..1",
      description =
          "Move each parameter down and up by this share of its value (default: the file's, or"
              + " 20%%).")
  private @Nullable String tornado;

  @Override
  public void run() {
    Study study = solve.applyTo(file.read());
    if (tornado != null && !varied.isEmpty()) {
      throw new BadInputException("--tornado", "it cannot go with --vary", "Choose one of them");
    }
    TrialTable table = tornado == null ? sweep(study) : tornado(study, tornado);
    if (format.json()) {
      terminal.printJson(table.json());
    } else if (format.csv()) {
      terminal.out().print(table.csv());
    } else {
      terminal.print(table.text());
    }
    List<Trial> trials = table.trials();
    file.warn(Trial.warnings(trials));
    long invalid = trials.stream().filter(Trial.Invalid.class::isInstance).count();
    if (invalid == trials.size()) {
      throw new BadInputException(
          "", "no point could be solved", "Mend what is said beside each of them");
    }
    if (invalid > 0) {
      terminal.warn(invalid + " of " + trials.size() + " points could not be solved.");
    }
  }

  private TrialTable sweep(Study study) {
    SweepGrid grid = new SweepGrid(study.scenario(), plan(study).axes());
    grid.notes().forEach(terminal::note);
    try (Progress progress = terminal.progress("Sweeping")) {
      return TrialTable.of(Sweep.of(grid).solve(study.options(), progress));
    }
  }

  private TrialTable tornado(Study study, String share) {
    TornadoPlan saved = study.tornado().orElse(Tornado.DEFAULT_PLAN);
    double change =
        share.isEmpty()
            ? saved.change()
            : NumberText.parse("--tornado", share, TornadoPlan.CHANGES);
    try (Progress progress = terminal.progress("Moving each parameter")) {
      return TrialTable.of(
          Tornado.of(study.scenario(), change).solve(study.options(), progress), saved.metric());
    }
  }

  private SweepPlan plan(Study study) {
    if (varied.isEmpty()) {
      return study
          .sweep()
          .orElseThrow(
              () ->
                  new BadInputException(
                      "--vary",
                      "it is missing, and the file has no saved sweep",
                      "Add one, such as --vary meetings=1:5"));
    }
    try {
      return new SweepPlan(varied.stream().map(this::axis).toList(), Metric.RISK, false);
    } catch (BadInputException refusal) {
      throw new BadInputException(refusal.faults().stream().map(SweepCommand::ofFlag).toList());
    }
  }

  private static Fault ofFlag(Fault fault) {
    String flag = fault.field().equals("vary") ? "--vary" : "--vary " + fault.field();
    return new Fault(flag, fault.problem(), fault.mend());
  }

  private SweepPlan.Axis axis(String text) {
    String[] sides = text.split("=", 2);
    if (sides.length < 2) {
      throw new BadInputException(
          "vary", text + " has no values", "Write NAME=VALUES, such as meetings=1:5");
    }
    Optional<Parameter> parameter = Parameter.named(sides[0].strip());
    if (parameter.isEmpty()) {
      throw new BadInputException(
          "vary",
          "there is no parameter " + sides[0],
          Stream.of(Parameter.values())
              .map(Parameter::key)
              .collect(Collectors.joining(", ", "Use one of ", "")));
    }
    ValuesText.reading(parameter.get(), sides[1]).ifPresent(terminal::note);
    return new SweepPlan.Axis(parameter.get(), ValuesText.parse(parameter.get(), sides[1]));
  }
}
