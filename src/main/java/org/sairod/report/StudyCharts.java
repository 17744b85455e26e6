package org.sairod.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sairod.analysis.Study;
import org.sairod.chart.figures.Run;
import org.sairod.engine.Monitor;
import org.sairod.engine.Outcome;
import org.sairod.engine.SolveOptions;
import org.sairod.engine.Solver;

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
}
