package org.sairod.engine.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.sairod.engine.Monitor;
import org.sairod.engine.Parallel;
import org.sairod.model.Compartment;
import org.sairod.model.Model;
import org.sairod.model.MutableCounts;
import org.sairod.model.Policy;
import org.sairod.model.Trait;

/** Runs that take their steps together, so that each step can be tallied without storing paths. */
final class RunBatch {
  private static final int RUNS_PER_JOB = 256;

  private final SeededRuns runs;
  private final int firstRun;
  private final Monitor monitor;
  private final Model model;
  private final int population;

  /** One array for each compartment in use, so that a tally reads straight through memory. */
  private final int[][] counts;

  /** The sets of compartments that are tallied together, their indices, and their sums by run. */
  private final List<List<Compartment>> summed;

  private final int[][] terms;
  private final int[][] sums;

  /** What each run's rules remember, if that depends on the run; otherwise empty. */
  private final Policy[] policies;

  private final boolean[] over;
  private final int[] sparedAtFirst;
  private final int[] infectedAtFirst;
  private final double[] refusals;
  private int step;

  RunBatch(SeededRuns runs, int firstRun, int size, Monitor monitor) {
    this.runs = runs;
    this.firstRun = firstRun;
    this.monitor = monitor;
    model = runs.dynamics().model();
    population = runs.dynamics().population();
    counts =
        model.declared().stream()
            .map(each -> new int[model.uses(each) ? size : 0])
            .toArray(int[][]::new);
    summed =
        Stream.concat(Sighting.wanted(model).stream(), Stream.of(model.thatAre(Trait.SPARED)))
            .filter(together -> together.size() > 1)
            .distinct()
            .toList();
    terms =
        summed.stream()
            .map(together -> together.stream().mapToInt(Compartment::index).toArray())
            .toArray(int[][]::new);
    sums = new int[terms.length][size];
    policies = new Policy[runs.policy().hasTrigger() ? size : 0];
    over = new boolean[size];
    refusals = new double[size];
    infectedAtFirst = new int[size];
    Parallel.forEach(jobs(), this::start);
    sparedAtFirst = sum(model.thatAre(Trait.SPARED)).clone();
  }

  int size() {
    return over.length;
  }

  /** The share of the runs that have ended. */
  double shareOver() {
    int ended = 0;
    for (boolean isOver : over) {
      ended += isOver ? 1 : 0;
    }
    return (double) ended / over.length;
  }

  /** Takes one step, and gives its new infections. */
  Moments advance() {
    Moments infections = new Moments();
    Parallel.map(jobs(), this::advance).forEach(infections::add);
    step++;
    return infections;
  }

  private Moments advance(int job) {
    monitor.checkCancelled();
    Moments infections = new Moments();
    int ended = endOf(job) - job * RUNS_PER_JOB;
    SimulatedRun run = runs.cursor();
    Policy shared = runs.policy().at(step);
    for (int k = job * RUNS_PER_JOB; k < endOf(job); k++) {
      if (!over[k]) {
        resume(run, k, shared);
        run.advance();
        store(k, run);
        infections.add(run.newlyInfected(), 1);
        ended--;
      } else if (policies.length > 0) {
        resume(run, k, shared);
        policies[k] = policies[k].after(run.counts());
      }
    }
    infections.add(0, ended);
    return infections;
  }

  /** Takes every run to its end. */
  void finish(Monitor progress) {
    Policy shared = runs.policy().at(step);
    Parallel.forEach(
        jobs(),
        job -> {
          monitor.checkCancelled();
          SimulatedRun run = runs.cursor();
          for (int k = job * RUNS_PER_JOB; k < endOf(job); k++) {
            resume(run, k, shared);
            run.finish(monitor);
            store(k, run);
          }
          if (job % 8 == 0) {
            progress.progress((double) job / jobs());
          }
        });
  }

  /** The infections of each run since its start. */
  Histogram infections() {
    int[] spared = sum(model.thatAre(Trait.SPARED));
    return histogram(k -> sparedAtFirst[k] - spared[k]);
  }

  /** The size of each run's outbreak, which includes those infected at the start. */
  Histogram sizes() {
    int[] spared = sum(model.thatAre(Trait.SPARED));
    return histogram(k -> infectedAtFirst[k] + sparedAtFirst[k] - spared[k]);
  }

  Moments refusals() {
    Moments moments = new Moments();
    for (double refused : refusals) {
      moments.add(refused, 1);
    }
    return moments;
  }

  /** Of the people in all these compartments together. */
  Histogram histogram(List<Compartment> together) {
    return Histogram.of(sum(together), population);
  }

  /** What the rules command in the present states, at the given step. */
  CommandTally commands(int at, Sighting seen) {
    Policy shared = runs.policy().at(at);
    CommandTally all = new CommandTally(runs.dynamics());
    if (!shared.readsState(at)) {
      int tests = (int) shared.tests().valueAt(at);
      if (tests > 0 && model.hasTests()) {
        seen.of(Trait.TESTED).forEach((pool, times) -> all.addTests(pool, tests, times));
      }
      return all;
    }
    Parallel.map(
            jobs(),
            job -> {
              CommandTally part = new CommandTally(runs.dynamics());
              MutableCounts now = model.emptyCounts();
              for (int k = job * RUNS_PER_JOB; k < endOf(job); k++) {
                part.add(policies.length > 0 ? policies[k] : shared, at, now.setTo(counts, k));
              }
              return part;
            })
        .forEach(all::add);
    return all;
  }

  private Histogram histogram(IntUnaryOperator ofRun) {
    int[] byRun = new int[over.length];
    Arrays.setAll(byRun, ofRun);
    return Histogram.of(byRun, population);
  }

  /** By run. It is the batch's own array. */
  private int[] sum(List<Compartment> together) {
    if (together.size() <= 1) {
      return together.isEmpty() ? new int[over.length] : counts[together.get(0).index()];
    }
    return sums[summed.indexOf(together)];
  }

  private void resume(SimulatedRun run, int k, Policy shared) {
    run.resume(firstRun + k, step, counts, k, policies.length > 0 ? policies[k] : shared);
  }

  private void store(int k, SimulatedRun run) {
    run.counts().copyTo(counts, k);
    for (int set = 0; set < terms.length; set++) {
      int sum = 0;
      for (int index : terms[set]) {
        sum += run.counts().count(index);
      }
      sums[set][k] = sum;
    }
    over[k] = run.isFinal();
    refusals[k] += run.takeRefusals();
    if (policies.length > 0) {
      policies[k] = run.policy();
    }
  }

  private void start(int job) {
    monitor.checkCancelled();
    SimulatedRun run = runs.cursor();
    for (int k = job * RUNS_PER_JOB; k < endOf(job); k++) {
      store(k, run.start(firstRun + k));
      infectedAtFirst[k] = run.counts().count(Trait.INFECTED);
    }
  }

  private int jobs() {
    return (over.length + RUNS_PER_JOB - 1) / RUNS_PER_JOB;
  }

  private int endOf(int job) {
    return Math.min(over.length, (job + 1) * RUNS_PER_JOB);
  }
}
