package org.sairod.engine.filter.exact;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import org.sairod.engine.Monitor;
import org.sairod.engine.exact.Pace;
import org.sairod.engine.exact.states.TooLargeException;
import org.sairod.engine.filter.belief.Belief;
import org.sairod.engine.filter.belief.HiddenState;
import org.sairod.engine.simulation.SimulatedRun;
import org.sairod.model.Dynamics;
import org.sairod.model.Exits;
import org.sairod.model.Policy;
import org.sairod.model.Scenario;
import org.sairod.model.Standing;
import org.sairod.model.State;
import org.sairod.model.Trait;
import org.sairod.model.TransitionLaw;
import org.sairod.model.seen.Count;
import org.sairod.model.seen.Observation;

/**
 * Follows every state that the counts leave likelier than a cut-off, so each chance that it gives
 * is a lower bound. For one thread.
 */
public final class ExactFilter {
  private static final Observation NO_CASE = new Observation(1, Map.of(Count.CASES, 0), "");

  /**
   * The wait for the first case is followed until what is still waiting is down to this many
   * cut-offs.
   */
  private static final double STILL_WAITING = 10;

  private final Scenario scenario;
  private final FilterKeys layout;
  private final FilterStep steps;
  private final double cutoff;
  private final long mostWork;
  private long work;

  /**
   * Prepares for tables with these columns. It throws {@link TooLargeException}, now or later,
   * rather than step through more than {@code mostWork} chances.
   */
  public ExactFilter(
      Scenario scenario, List<Count> columns, double cutoff, long mostWork, Monitor monitor) {
    this.scenario = scenario;
    this.cutoff = cutoff;
    this.mostWork = mostWork;
    layout = new FilterKeys(scenario, columns);
    steps = new FilterStep(layout, cutoff, monitor);
  }

  /** How many chances it has stepped through. */
  public long work() {
    return work;
  }

  public Belief start() {
    TableSums sums = new TableSums(layout);
    scenario.startingStates().forEach((state, chance) -> sums.add(atStepZero(state), chance));
    return new ExactBelief(this, layout, FilterStep.finish(sums, cutoff), 0);
  }

  Belief.Update after(ChanceTable from, int step, Observation row) {
    ChanceTable table = from;
    double chance = 1;
    for (int at = step; at < row.step(); at++) {
      TableSums sums =
          step(
              table,
              at,
              new Demand(layout, row, at + 1 == row.step(), scenario.reporting()),
              cutoff);
      if (sums.mass() < Double.MIN_NORMAL) {
        return Belief.Update.NONE;
      }
      chance *= sums.mass();
      table = FilterStep.finish(sums, cutoff);
    }
    return new Belief.Update(chance, Optional.of(new ExactBelief(this, layout, table, row.step())));
  }

  /**
   * Adds up the states in which a run waits for its first case, and then takes the step that
   * records it.
   */
  Belief.Update afterFirstCase(ChanceTable from, Observation row) {
    TableSums waited = new TableSums(layout);
    Demand quiet = new Demand(layout, NO_CASE, true, scenario.reporting());
    double[] recorded = {0};
    ChanceTable table = from;
    double scale = 1;
    for (int taken = 0;
        scale > Math.max(1e-17, STILL_WAITING * cutoff) * recorded[0] && scale > Double.MIN_NORMAL;
        taken++) {
      if (taken > SimulatedRun.MOST_STEPS) {
        throw new TooLargeException("its first case takes too many steps to come");
      }
      TableSums live = new TableSums(layout);
      double share = scale;
      boolean late = taken > Pace.STEPS_BEFORE_JUMPING;
      table.forEach(
          (key, hidden, chance) ->
              leaveIdle(
                  layout.state(key, hidden),
                  chance,
                  (state, part) -> {
                    Standing standing = atStepZero(state);
                    // What is left so late may be stuck for good, where a chance is 0.
                    if (late && layout.dynamics.chanceOfAnyMove(state, standing.policy(), 0) == 0) {
                      return;
                    }
                    live.add(standing, part);
                    waited.add(standing, share * part);
                    recorded[0] += share * part * chanceOfRecord(state);
                  }));
      if (live.mass() == 0) {
        break;
      }
      double coarser = Math.min(1e-3, cutoff * Math.max(1, recorded[0] / scale));
      TableSums next = step(live.table(0), 0, quiet, coarser);
      scale *= live.mass() * next.mass();
      table = FilterStep.finish(next, coarser);
    }
    if (recorded[0] == 0) {
      return Belief.Update.NONE;
    }
    Belief.Update update = after(waited.table(0), 0, row);
    return new Belief.Update(update.chance() * waited.mass() / recorded[0], update.belief());
  }

  /**
   * Passes on a state from which a case can still come. Where only importation can bring one, the
   * wait is skipped.
   */
  private void leaveIdle(State state, double chance, ObjDoubleConsumer<State> live) {
    Dynamics dynamics = layout.dynamics;
    int susceptible = state.count(dynamics.contagion().flow().from());
    boolean upstream = HiddenState.hiddenIn(state) + state.count(Trait.QUARANTINED) > 0;
    if (upstream || (susceptible > 0 && state.count(Trait.INFECTED) > 0 && canInfect(state))) {
      live.accept(state, chance);
    } else if (susceptible > 0 && dynamics.forcing().imported(0) > 0 && chance > 1e-3 * cutoff) {
      Policy policy = atStepZero(state).policy();
      double moves = dynamics.chanceOfAnyMove(state, policy, 0);
      new TransitionLaw(dynamics, 1e-3 * cutoff * moves / chance)
          .row(state, policy, 0)
          .forEach(
              (next, part) -> {
                if (!next.equals(state)) {
                  live.accept(next, chance * part / moves);
                }
              });
    }
  }

  private boolean canInfect(State state) {
    return layout.dynamics.forcing().imported(0) > 0
        || layout.dynamics.contagion().contact(state, 0, 0).infectious() > 0;
  }

  /** A test does not change the chance of falling ill in the same step. */
  private double chanceOfRecord(State state) {
    double logOfNone = 0;
    for (Exits exits : layout.dynamics.exits()) {
      double sickens = 0;
      for (Exits.Way way : exits.ways()) {
        sickens += Count.CASES.counts(way.flow()) ? way.chance() : 0;
      }
      logOfNone +=
          state.count(exits.from()) == 0
              ? 0
              : state.count(exits.from()) * Math.log1p(-sickens * scenario.reporting());
    }
    return -Math.expm1(logOfNone);
  }

  private Standing atStepZero(State state) {
    return new Standing(state, scenario.policy().after(state));
  }

  private TableSums step(ChanceTable table, int step, Demand demand, double least) {
    // A column's terms cost about as much as so many chances.
    work += table.size() + 30L * table.hidden().length;
    if (work > mostWork) {
      throw new TooLargeException("the counts leave too many states open");
    }
    return steps.apply(table, step, demand, least);
  }
}
