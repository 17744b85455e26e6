package org.sairod.engine.exact;

import java.util.Map;
import org.sairod.engine.Outcome;
import org.sairod.engine.Quantity;
import org.sairod.engine.exact.states.Block;
import org.sairod.engine.exact.states.Cells;
import org.sairod.engine.exact.states.Distribution;
import org.sairod.engine.exact.states.KeyLayout;
import org.sairod.model.History;
import org.sairod.model.Policy;
import org.sairod.model.Scenario;
import org.sairod.model.Screening;
import org.sairod.model.Trait;

/** The means of what a policy orders at one step, over a distribution. */
final class CommandCensus {
  private final Cells cells;
  private final KeyLayout layout;
  private final Screening screening;
  private final int step;
  private double mass;
  private double meetings;
  private double tests;
  private double used;
  private double underMeasures;

  private CommandCensus(Cells cells, int step) {
    this.cells = cells;
    this.step = step;
    layout = cells.layout();
    screening = cells.dynamics().screening();
  }

  static Outcome.Commands of(
      Scenario scenario,
      Cells cells,
      Map<History<Origin>, Distribution> parts,
      int step,
      double error) {
    Policy policy = scenario.policy();
    CommandCensus sums = new CommandCensus(cells, step);
    if (policy.readsState(step) || policy.tests().valueAt(step) > 0) {
      parts.forEach(
          (history, part) -> part.blocks().forEach(block -> sums.add(history.policy(), block)));
    }
    return Outcome.Commands.of(
        scenario,
        step,
        (figure, min, max) -> {
          double sum =
              switch (figure) {
                case MEETINGS -> sums.meetings;
                case TESTS -> sums.tests;
                case TESTS_USED -> sums.used;
                case UNDER_MEASURES -> sums.underMeasures;
              };
          return Quantity.within(sum / sums.mass, error * (max - min), min, max);
        });
  }

  private void add(Policy policy, Block block) {
    mass += block.mass;
    boolean byA = policy.readsAsymptomatic();
    for (int a = 0; a <= (byA ? block.mostA : 0); a++) {
      double chance = byA ? block.byA[a] : block.mass;
      double met = layout.command(policy.meetings(), step, a, block.key);
      int ordered = (int) layout.command(policy.tests(), step, a, block.key);
      meetings += chance * met;
      tests += chance * ordered;
      underMeasures += policy.isUnderMeasures(met) ? chance : 0;
      used +=
          chance * ordered
              - (ordered == 0
                  ? 0
                  : unused(block, byA ? a : -1, layout.count(block.key, Trait.TESTED), ordered));
    }
  }

  /**
   * Over the cells with this A, or all of them for −1. Only a pool that is smaller than the tests
   * leaves any unused.
   */
  private double unused(Block block, int a, int others, int ordered) {
    double sum = 0;
    int cell = block.from;
    while (cell < block.to() && (screening.isRandom() || cells.shell(cell) + others < ordered)) {
      int shell = cells.shell(cell);
      double inShell = 0;
      for (int end = Math.min(block.to(), cells.end(shell)); cell < end; cell++) {
        inShell += a < 0 || cells.a(cell) == a ? block.chances[cell - block.from] : 0;
      }
      sum += inShell * (ordered - screening.used(shell + others, ordered));
    }
    return sum;
  }
}
