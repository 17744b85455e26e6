package org.sairod.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sairod.engine.Monitor;
import org.sairod.engine.SolveOptions;
import org.sairod.engine.solve.Solver;
import org.sairod.model.Parameter;
import org.sairod.model.Scenario;
import org.sairod.model.Start;
import org.sairod.model.TriggerRule;
import org.sairod.words.Difference;
import org.sairod.words.Finding;

class PairedDifferenceTest {
  private static final Scenario OPEN =
      Scenario.builder().population(12).initial(List.of(Start.asymptomatic(2, 1))).build();
  private static final Scenario MASKED = OPEN.with(Parameter.OMEGA, 0.47);

  private static Finding find(Metric metric, Scenario scenario, SolveOptions options) {
    return metric.find(scenario, Solver.solve(scenario, options, Monitor.NONE));
  }

  @Test
  void aGapIsClearThoughTheTwoIntervalsOverlap() {
    Finding open = find(Metric.DEATHS, OPEN, SolveOptions.simulate(5000, 1));
    Finding masked = find(Metric.DEATHS, MASKED, SolveOptions.simulate(5000, 1));

    assertThat(masked.quote().quantity().high()).isGreaterThan(open.quote().quantity().low());
    assertThat(Difference.between(masked, open).kind()).isEqualTo(Difference.Kind.LOWER);
    assertThat(Difference.between(masked, open).withInterval())
        .matches("≈\u00a0−0\\.0\\d+ \\(95%: −0\\.\\d+ to −0\\.\\d+\\)");
    assertThat(
            Difference.between(find(Metric.DEATHS, MASKED, SolveOptions.simulate(5000, 2)), open)
                .kind())
        .isEqualTo(Difference.Kind.UNCLEAR);
  }

  @ParameterizedTest
  @EnumSource(names = {"RISK", "INFECTIONS", "TESTS_USED"})
  void itsIntervalHoldsTheExactGap(Metric metric) {
    Scenario one = OPEN.with(Parameter.TESTS, 8);
    Scenario other =
        one.toBuilder().meetings(new TriggerRule(1, 2, 5, OptionalInt.of(2), false)).build();
    double truth =
        find(metric, one, SolveOptions.exact(1e-8)).quote().quantity().value()
            - find(metric, other, SolveOptions.exact(1e-8)).quote().quantity().value();

    long held =
        LongStream.range(0, 200)
            .filter(
                seed -> {
                  Finding first = find(metric, one, SolveOptions.simulate(6400, seed));
                  Finding second = find(metric, other, SolveOptions.simulate(6400, seed));
                  double gap = first.quote().quantity().value() - second.quote().quantity().value();
                  return Math.abs(gap - truth)
                      <= first
                          .runs()
                          .orElseThrow()
                          .errorAgainst(second.runs().orElseThrow())
                          .orElseThrow();
                })
            .count();

    assertThat(held).isBetween(180L, metric == Metric.TESTS_USED ? 200 : 198L);
  }
}
