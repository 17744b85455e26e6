package org.sairod.engine.simulation;

import org.sairod.engine.Outcome;
import org.sairod.model.Counts;
import org.sairod.model.Dynamics;
import org.sairod.model.Policy;
import org.sairod.model.Scenario;
import org.sairod.model.Screening;
import org.sairod.model.Trait;

/** What the rules order at one step, added up over runs. */
final class CommandTally {
  private final Screening screening;
  private final Moments meetings = new Moments();
  private final Moments tests = new Moments();
  private final Moments used = new Moments();
  private long runs;
  private long underMeasures;

  CommandTally(Dynamics dynamics) {
    screening = dynamics.screening();
  }

  void add(Policy policy, int step, Counts state) {
    double met = policy.meetings().valueAt(step, state);
    int ordered = (int) policy.tests().valueAt(step, state);
    meetings.add(met, 1);
    addTests(ordered == 0 ? 0 : state.count(Trait.TESTED), ordered, 1);
    underMeasures += policy.isUnderMeasures(met) ? 1 : 0;
    runs++;
  }

  void addTests(int pool, int ordered, int times) {
    tests.add(ordered, times);
    used.add(screening.used(pool, ordered), times);
  }

  void add(CommandTally other) {
    meetings.add(other.meetings);
    tests.add(other.tests);
    used.add(other.used);
    runs += other.runs;
    underMeasures += other.underMeasures;
  }

  Outcome.Commands result(Scenario scenario, int step) {
    return Outcome.Commands.of(
        scenario,
        step,
        (figure, min, max) ->
            switch (figure) {
              case MEETINGS -> meetings.mean(min, max);
              case TESTS -> tests.mean(min, max);
              case TESTS_USED -> used.mean(min, max);
              case UNDER_MEASURES -> Intervals.proportion(underMeasures, runs);
            });
  }
}
