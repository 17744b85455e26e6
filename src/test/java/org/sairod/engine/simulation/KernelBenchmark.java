package org.sairod.engine.simulation;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.sairod.model.Chances;

/**
 * The project's own samplers and binomial rows beside those of Commons Statistics. The counts
 * change at every call, as they do from step to step.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
public class KernelBenchmark {
  private static final double CHANCE = 0.3;

  /** Which implementation runs. */
  @Param({"own", "commons"})
  public String by;

  private final UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);
  private int calls;

  @Benchmark
  public double[] binomialRow() {
    int n = about(20);
    return by.equals("own")
        ? Chances.binomial(n, CHANCE, 1 - CHANCE)
        : IntStream.rangeClosed(0, n)
            .mapToDouble(BinomialDistribution.of(n, CHANCE)::probability)
            .toArray();
  }

  @Benchmark
  public int binomialDraw() {
    int n = about(10_000);
    return by.equals("own")
        ? Binomial.draw(n, CHANCE, random.nextDouble(), random)
        : BinomialDistribution.of(n, CHANCE).createSampler(random).sample();
  }

  @Benchmark
  public int hypergeometricDraw() {
    int pool = about(10_000);
    return by.equals("own")
        ? Hypergeometric.draw(pool, 3000, 200, random.nextDouble(), random)
        : HypergeometricDistribution.of(pool, 3000, 200).createSampler(random).sample();
  }

  private int about(int count) {
    return count + (calls++ & 3);
  }
}
