package org.sairod.benchmark;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;
import org.sairod.analysis.policy.Goals;
import org.sairod.analysis.policy.PolicyReport;
import org.sairod.analysis.policy.PolicySearch;
import org.sairod.engine.Method;
import org.sairod.engine.Monitor;

/** The policy search on the paper's adaptive experiment, capped at the all-seeing rule's risk. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
public class PolicyBenchmark {

  /** The simple rule, the table and the bound. The target is B/2. */
  @Benchmark
  public PolicyReport answers() {
    return PolicySearch.run(
        Goals.PAPER, Goals.PAPER_GOAL, PolicySearch.Extent.ANSWERS, Monitor.NONE);
  }

  /** Those, and every other point of the trade-off chart. The target is 2 B. */
  @Benchmark
  public PolicyReport frontier() {
    return PolicySearch.run(
        Goals.PAPER, Goals.PAPER_GOAL, PolicySearch.Extent.FRONTIER, Monitor.NONE);
  }

  /** Eighty residents, with closing and screening to choose from. The target is 5 B. */
  @Benchmark
  @Warmup(iterations = 0)
  @Measurement(iterations = 2, time = 1)
  public PolicyReport homeOfEighty() {
    return SearchQuality.search(
        Cases.named("80 home"), SearchQuality.HOME_GOAL, Method.AUTO, soFar -> {});
  }
}
