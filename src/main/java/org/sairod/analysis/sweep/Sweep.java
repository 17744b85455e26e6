package org.sairod.analysis.sweep;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.sairod.engine.Monitor;
import org.sairod.engine.SolveOptions;

/** A grid, with what is known so far of each of its points. */
public record Sweep(SweepGrid grid, List<Trial> trials) {

  public Sweep {
    trials = List.copyOf(trials);
  }

  /** With nothing solved yet. */
  public static Sweep of(SweepGrid grid) {
    return new Sweep(grid, Collections.nCopies(grid.size(), new Trial.Pending()));
  }

  /**
   * Solves the pending points. An invalid one is marked, and the rest go on.
   *
   * @param updates hears of the sweep as its points fill in
   */
  public Sweep solve(SolveOptions options, Monitor monitor, Consumer<Sweep> updates) {
    Batch batch =
        new Batch(
            trials,
            grid::scenarioAt,
            options,
            monitor,
            now -> updates.accept(new Sweep(grid, now)));
    return new Sweep(grid, batch.solve());
  }

  public Sweep solve(SolveOptions options, Monitor monitor) {
    return solve(options, monitor, partial -> {});
  }
}
