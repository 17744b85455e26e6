package org.sairod.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sairod.analysis.PolicyGoal;
import org.sairod.analysis.Study;
import org.sairod.analysis.SweepPlan;
import org.sairod.analysis.TornadoPlan;
import org.sairod.analysis.chain.Flows;
import org.sairod.analysis.policy.Appraisal;
import org.sairod.analysis.policy.PolicyReport;
import org.sairod.analysis.policy.PolicySearch;
import org.sairod.analysis.sweep.Grid;
import org.sairod.analysis.sweep.Sweep;
import org.sairod.analysis.sweep.Tornado;
import org.sairod.chart.Basis;
import org.sairod.chart.Figure;
import org.sairod.chart.draw.FlowDiagram;
import org.sairod.chart.draw.Subject;
import org.sairod.chart.figures.PolicyTableFigure;
import org.sairod.chart.figures.Run;
import org.sairod.chart.figures.SweepFigure;
import org.sairod.chart.figures.TornadoFigure;
import org.sairod.chart.figures.TradeoffFigure;
import org.sairod.engine.Group;
import org.sairod.engine.Monitor;
import org.sairod.engine.Outcome;
import org.sairod.engine.SolveOptions;
import org.sairod.engine.Solver;
import org.sairod.model.BadInputException;

/** Solves what each of a study's charts needs, from start to finish, with no window. */
public record StudyCharts(Study study, SolveOptions options) {

  /** The scenario, then each variant that is not hidden. */
  public List<Run> runs(Monitor monitor) {
    int[] shown =
        IntStream.range(0, study.variants().size())
            .filter(index -> study.variants().get(index).visible())
            .toArray();
    double share = 1.0 / (shown.length + 1);
    List<Run> runs = new ArrayList<>();
    runs.add(Run.current(study, Solver.solve(study.scenario(), options, monitor.part(0, share))));
    for (int index : shown) {
      Monitor part = monitor.part(runs.size() * share, (runs.size() + 1) * share);
      Outcome outcome = Solver.solve(study.variants().get(index).scenario(), options, part);
      runs.add(Run.pinned(study, index, outcome));
    }
    return runs;
  }

  /** The flow diagram at {@code step}, or else at the step with the most people infected. */
  public Subject flows(OptionalInt step, Monitor monitor) {
    Outcome outcome = Solver.solve(study.scenario(), options, monitor);
    Flows flows = Flows.of(study.scenario(), outcome, step.orElseGet(() -> peak(outcome)));
    return new Subject.Diagram(flows.title(), Basis.of(flows.accuracy()), new FlowDiagram(flows));
  }

  /** The saved sweep. */
  public Figure sweep(Monitor monitor) {
    SweepPlan plan = study.sweep().orElseThrow(() -> notSaved("sweep", "Sweep"));
    Sweep sweep = Sweep.of(new Grid(study.scenario(), plan.axes())).solve(options, monitor);
    return new SweepFigure(sweep, plan.metric(), plan.heatMap()).figure();
  }

  /** The saved tornado chart, or else the usual one. */
  public Figure tornado(Monitor monitor) {
    TornadoPlan plan = study.tornado().orElse(Tornado.DEFAULT_PLAN);
    Tornado tornado = Tornado.of(study.scenario(), plan.change()).solve(options, monitor);
    return new TornadoFigure(tornado, plan.metric()).figure();
  }

  /** The search for the saved policy goal. */
  public PolicyReport search(PolicySearch.Extent extent, Monitor monitor) {
    PolicyGoal goal = study.goal().orElseThrow(() -> notSaved("policyGoal", "Policy"));
    return PolicySearch.run(study.scenario(), goal, extent, monitor);
  }

  /** What a search found, beside the scenario's own policy. */
  public Figure tradeoff(PolicyReport search, Monitor monitor) {
    Appraisal own = Appraisal.of(study.scenario(), search.goal(), options, monitor);
    return new TradeoffFigure(search, Optional.of(own)).figure();
  }

  /** The meetings under the best table that a search found. */
  public static Figure table(PolicyReport search) {
    return PolicyTableFigure.MEETINGS.of(search.table().orElseThrow(), search);
  }

  private static int peak(Outcome outcome) {
    ToDoubleFunction<Integer> infected =
        step ->
            Stream.of(Group.A, Group.Q, Group.I, Group.O)
                .mapToDouble(group -> outcome.steps().get(step).of(group).mean().value())
                .sum();
    return IntStream.range(0, outcome.steps().size())
        .boxed()
        .max(Comparator.comparingDouble(infected))
        .orElseThrow();
  }

  private static BadInputException notSaved(String key, String tab) {
    return new BadInputException(
        key,
        "the file has none, and this chart needs it",
        "Set one up in the window's " + tab + " tab and save, or add the key to the file");
  }
}
