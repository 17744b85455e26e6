package org.sairod.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sairod.engine.Quantity;

/** Chi-squared tests of fit against Commons Statistics, with bins far out in both tails. */
class SamplersTest {
  private static final int DRAWS = 300_000;
  private static final double UNLIKELY = 1e-4;

  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(7L);

  @ParameterizedTest
  @CsvSource({
    "1, 0.3",
    "20, 0.45",
    "127, 0.9",
    "128, 0.12",
    "33, 0.5",
    "400, 0.041",
    "1000, 0.97",
    "5000, 0.3",
    "100000000, 3e-8",
    "100000000, 2e-7",
    "100000000, 0.6"
  })
  void binomialDrawsFit(int n, double p) {
    IntToDoubleFunction truth = BinomialDistribution.of(n, p)::probability;
    FixedChanceBinomial binomial = new FixedChanceBinomial(p);
    assertThat(fit(() -> Binomial.draw(n, p, random.nextDouble(), random), truth))
        .isGreaterThan(UNLIKELY);
    assertThat(fit(() -> binomial.draw(n, random), truth)).isGreaterThan(UNLIKELY);
  }

  @ParameterizedTest
  @CsvSource({"5, 0.01", "40, 0.2", "3, 0.9", "100000000, 1e-9"})
  void drawsOfAtLeastOneFit(int n, double p) {
    BinomialDistribution all = BinomialDistribution.of(n, p);
    assertThat(
            fit(
                () -> Binomial.drawPositive(n, p, random.nextDouble(), random),
                k -> k == 0 ? 0 : all.probability(k) / all.survivalProbability(0)))
        .isGreaterThan(UNLIKELY);
  }

  @ParameterizedTest
  @CsvSource({
    "10, 4, 3",
    "20, 15, 17",
    "64, 32, 32",
    "300, 100, 250",
    "1000, 50, 400",
    "100000000, 300, 1000000",
    "100000000, 2000, 1000000",
    "100000000, 70000000, 30000000"
  })
  void hypergeometricDrawsFit(int pool, int marked, int draws) {
    assertThat(
            fit(
                () -> Hypergeometric.draw(pool, marked, draws, random.nextDouble(), random),
                HypergeometricDistribution.of(pool, marked, draws)::probability))
        .isGreaterThan(UNLIKELY);
  }

  @Test
  void theTestOfFitRejectsANormalApproximation() {
    IntSupplier normal =
        () -> (int) Math.round(20 + Math.sqrt(19) * (random.doubles(12).sum() - 6));
    assertThat(fit(normal, BinomialDistribution.of(400, 0.05)::probability)).isLessThan(UNLIKELY);
  }

  @Test
  void intervalsCoverRareChancesToo() {
    int runs = 500;
    for (double p = 1e-5; p < 1; p *= 1.1) {
      BinomialDistribution hits = BinomialDistribution.of(runs, p);
      double truth = p;
      double coverage =
          IntStream.rangeClosed(0, runs)
              .filter(k -> covers(Intervals.proportion(k, runs), truth))
              .mapToDouble(hits::probability)
              .sum();
      assertThat(coverage).as("coverage at %s", p).isGreaterThanOrEqualTo(0.95);
    }
  }

  private static boolean covers(Quantity interval, double truth) {
    return interval.low() <= truth && truth <= interval.high();
  }

  /** The p-value. Bins close once they expect 20 draws near the ends, or 2,000 in the middle. */
  private static double fit(IntSupplier sampler, IntToDoubleFunction chance) {
    Histogram seen =
        Histogram.of(IntStream.generate(sampler).limit(DRAWS).toArray(), Integer.MAX_VALUE);
    int least = seen.percentile(0);
    int most = seen.percentile(1);
    double statistic = 0;
    int bins = 0;
    double expectedBefore = 0;
    int seenBefore = 0;
    double expected = 0;
    for (int k = Math.max(0, 2 * least - most); k < most; k++) {
      expected += DRAWS * chance.applyAsDouble(k);
      double wanted = Math.max(20, Math.min(2000, Math.min(expectedBefore, DRAWS - expected) / 2));
      if (expected - expectedBefore >= wanted && DRAWS - expected >= 20) {
        statistic += term(seen.runsWithAtMost(k) - seenBefore, expected - expectedBefore);
        bins++;
        seenBefore = seen.runsWithAtMost(k);
        expectedBefore = expected;
      }
    }
    statistic += term(DRAWS - seenBefore, DRAWS - expectedBefore);
    return ChiSquaredDistribution.of(bins).survivalProbability(statistic);
  }

  private static double term(int seen, double expected) {
    return (seen - expected) * (seen - expected) / expected;
  }
}
