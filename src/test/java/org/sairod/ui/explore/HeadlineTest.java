package org.sairod.ui.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sairod.analysis.Metric;
import org.sairod.engine.Accuracy;
import org.sairod.engine.Outcome;
import org.sairod.engine.Quantity;
import org.sairod.model.Scenario;
import org.sairod.ui.session.Solved;

class HeadlineTest {
  private static final Accuracy EXACT = new Accuracy.Exact(1e-6);
  private static final Accuracy SIMULATED = new Accuracy.Simulated(1000, 1, "");

  @Test
  void aDifferenceInChanceIsInPoints() {
    Headline headline = risk(solved(EXACT, 0.12, 1e-6), solved(EXACT, 0.15, 1e-6));

    assertThat(headline)
        .isEqualTo(
            new Headline("Risk of 4+ deaths", "12%", "", "−3 pts vs Base", Headline.Trend.BETTER));
  }

  @Test
  void anEstimateIsMarkedAndClaimsNoDifferenceWithinItsInterval() {
    Headline headline = risk(solved(SIMULATED, 0.14, 0.02), solved(EXACT, 0.15, 1e-6));

    assertThat(headline.value()).isEqualTo("≈ 14%");
    assertThat(headline.interval()).isEqualTo("12% to 16%");
    assertThat(headline.difference()).isEqualTo("no clear change from Base");
  }

  @Test
  void aValueSmallerThanItsBoundIsGivenAsALimit() {
    assertThat(Headline.valueOf(Metric.RISK, solved(EXACT, 1e-9, 1e-6))).isEqualTo("< 1.1e-6");
    assertThat(Headline.valueOf(Metric.RISK, solved(EXACT, 3.2e-5, 1e-6))).isEqualTo("3.2e-5");
  }

  private static Headline risk(Solved now, Solved baseline) {
    return Headline.of(Metric.RISK, now, Optional.of(baseline));
  }

  private static Solved solved(Accuracy accuracy, double risk, double error) {
    Outcome.SteadyState steady =
        new Outcome.SteadyState(Quantity.within(risk, error, 0, 1), Map.of());
    return new Solved(
        Scenario.builder().name("Base").build(), new Outcome(accuracy, List.of(), steady), true);
  }
}
