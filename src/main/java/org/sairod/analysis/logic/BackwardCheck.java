package org.sairod.analysis.logic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import org.sairod.analysis.chain.Rows;
import org.sairod.analysis.chain.Support;
import org.sairod.analysis.logic.automaton.Residual;
import org.sairod.engine.exact.backward.BackwardStep;
import org.sairod.engine.exact.states.StateSpace;
import org.sairod.model.Policy;
import org.sairod.model.Rule;
import org.sairod.model.Scenario;
import org.sairod.model.State;

/** Checks a formula from every state at once, backward: for what is possible, and how likely. */
final class BackwardCheck {
  private BackwardCheck() {}

  /** The states from which the formula has any chance of being {@code truth}. */
  static BitSet possible(Product product, boolean truth) {
    double[] values = possibilities(product, truth).atStart();
    BitSet possible = new BitSet();
    for (int state = 0; state < values.length; state++) {
      possible.set(state, values[state] > 0);
    }
    return possible;
  }

  /**
   * Tells of a residual and the state that it is about to read, under a stationary policy, that the
   * formula can no longer be {@code truth}. It errs toward no while a deadline is running.
   */
  static BiPredicate<Residual, State> deadEnds(Product product, boolean truth) {
    Valuation possible = possibilities(product, truth);
    return (owed, state) ->
        product.recurring().contains(owed)
            && possible.of(owed)[product.space().indexOf(state)] == 0;
  }

  private static Valuation possibilities(Product product, boolean truth) {
    Valuation valuation = new Valuation(product, new Possibility(product), truth);
    while (valuation.sweep()) {
      product.monitor().checkCancelled();
    }
    return valuation;
  }

  /** By state, the chances that the formula holds and fails, as near as rounding allows. */
  static IntFunction<Split> chances(Product product, double tolerance) {
    Chance chance = new Chance(product, tolerance);
    Valuation holding = new Valuation(product, chance, true);
    Valuation failing = new Valuation(product, chance, false);
    // Waiting is solved for, so the sweeps are done once they span the longest run of moves.
    int mostMoves = 5 * product.scenario().population() + 1;
    int mostSweeps = mostMoves * (product.recurring().size() + 1);
    int sweeps = 0;
    double gap = widestGap(product, holding, failing);
    while (gap > tolerance / 2 && sweeps++ < mostSweeps) {
      holding.sweep();
      failing.sweep();
      gap = widestGap(product, holding, failing);
      product.monitor().progress(Math.min(1, Math.log(gap) / Math.log(tolerance / 2)));
    }
    double rounding =
        Chance.roundingPerSweep(product)
            * (Math.min(sweeps, mostMoves) / chance.slowestSolved + product.opening().size() + 1);
    double[] holds = holding.atStart();
    double[] fails = failing.atStart();
    return state ->
        new Split(
            holds[state],
            fails[state],
            Math.max(0, 1 - holds[state] - fails[state]) + 2 * rounding);
  }

  private static double widestGap(Product product, Valuation holding, Valuation failing) {
    double gap = 0;
    for (Residual owed : product.recurring()) {
      double[] holds = holding.of(owed);
      double[] fails = failing.of(owed);
      for (int state = 0; state < holds.length; state++) {
        gap = Math.max(gap, 1 - holds[state] - fails[state]);
      }
    }
    return gap;
  }

  /** Weighs 1 wherever some successor does, under the {@link Support} of the law. */
  private static final class Possibility implements Valuation.Weighing {
    private final Product product;
    private final BackwardStep backward;
    private final List<Policy> policies;

    Possibility(Product product) {
      this.product = product;
      Scenario scenario = product.scenario();
      backward = new BackwardStep(new StateSpace(Support.dynamics(scenario)));
      Policy meeting = Support.policy(scenario, true);
      policies =
          scenario.meetings().min() > 0
              ? List.of(meeting)
              : List.of(meeting, Support.policy(scenario, false));
    }

    @Override
    public double[] afterMove(double[] values, int step) {
      double[][] means = backward.expect(values, policies, step, product.monitor());
      Rule meetings = product.scenario().meetings();
      double[] possible = new double[values.length];
      for (int state = 0; state < values.length; state++) {
        boolean apart =
            means.length > 1 && meetings.valueAt(step, product.space().state(state)) == 0;
        possible[state] = Math.signum(means[apart ? 1 : 0][state]);
      }
      return possible;
    }
  }

  /** Weighs by chance, and solves for the wait in a state instead of iterating it. */
  private static final class Chance implements Valuation.Weighing {
    private static final double NEVER_SLOW = 0.01;

    /** The share of the tolerance under which a move out of a slow state is dropped. */
    private static final double NEGLIGIBLE = 1e-7;

    private final Product product;
    private final Policy policy;
    private final BackwardStep backward;
    private final Rows rows;
    private final double tolerance;
    private final double[] moves;

    /** Under this chance of a move, dividing by it would magnify rounding past the tolerance. */
    private final double slow;

    private final double slowestSolved;

    Chance(Product product, double tolerance) {
      this.product = product;
      this.tolerance = tolerance;
      Scenario scenario = product.scenario();
      policy = scenario.policy();
      backward = new BackwardStep(product.space());
      rows = new Rows(scenario);
      moves = new double[product.space().size()];
      Arrays.setAll(moves, index -> chanceOfAnyMove(product.space().state(index)));
      double magnified = 50 * scenario.population() * roundingPerSweep(product);
      slow = Math.min(NEVER_SLOW, magnified / tolerance);
      slowestSolved = Arrays.stream(moves).filter(chance -> chance >= slow).min().orElse(1);
    }

    static double roundingPerSweep(Product product) {
      return (8.0 * product.scenario().population() + 32) * Math.ulp(1.0);
    }

    @Override
    public double[] afterMove(double[] values, int step) {
      return backward.expect(values, policy, step, product.monitor());
    }

    @Override
    public double afterWaiting(int state, double[] values, double mean) {
      return moves[state] >= slow
          ? Math.max(0, values[state] + (mean - values[state]) / moves[state])
          : meanOverMoves(state, values);
    }

    private double chanceOfAnyMove(State state) {
      return product.space().dynamics().chanceOfAnyMove(state, meetings(state), tests(state));
    }

    private double meanOverMoves(int index, double[] values) {
      product.monitor().checkCancelled();
      State state = product.space().state(index);
      double[] sum = {0};
      rows.forEachAbove(
          state,
          meetings(state),
          tests(state),
          () -> NEGLIGIBLE * tolerance * moves[index],
          (next, chance) ->
              sum[0] += next.equals(state) ? 0 : chance * values[product.space().indexOf(next)]);
      return moves[index] == 0 ? 0 : sum[0] / moves[index];
    }

    private double meetings(State state) {
      return policy.meetings().valueAt(product.opening().size(), state);
    }

    private int tests(State state) {
      return (int) policy.tests().valueAt(product.opening().size(), state);
    }
  }
}
