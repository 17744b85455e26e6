package org.sairod.engine.simulation;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.sairod.engine.Monitor;
import org.sairod.engine.Parallel;
import org.sairod.engine.ReportedCompartment;
import org.sairod.model.Compartment;
import org.sairod.model.Counts;
import org.sairod.model.Model;
import org.sairod.model.MutableCounts;
import org.sairod.model.Rule;
import org.sairod.model.Sairod;
import org.sairod.model.State;
import org.sairod.model.Trait;

/** Runs that take their steps together, so that each step can be tallied without storing paths. */
final class RunBatch {
  private static final int RUNS_PER_JOB = 128;
  private static final int RUNS_PER_TALLY = 4096;

  private final SeededRuns runs;
  private final int firstRun;
  private final Monitor monitor;

  /** One array for each compartment, so that a tally reads straight through memory. */
  private final int[][] counts;

  private final Model model;
  private final int population;
  private final int[] s;

  /** Room to add up R and Ra, the only compartments that are reported as one. */
  private final int[] merged;

  private final boolean[] over;
  private final int[] susceptibleAtFirst;
  private final int[] infectedAtFirst;
  private final double[] refusals;
  private int step;

  RunBatch(SeededRuns runs, int firstRun, int size, Monitor monitor) {
    this.runs = runs;
    this.firstRun = firstRun;

    this.monitor = monitor;
    model = runs.dynamics().model();
    population = runs.dynamics().population();

    counts = new int[Sairod.MODEL.compartments().size()][size];
    s = counts[Sairod.S.index()];
    over = new boolean[size];
    merged = new int[size];
    refusals = new double[size];
    infectedAtFirst = new int[size];
    Parallel.forEach(jobs(), this::start);

    susceptibleAtFirst = s.clone();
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
    SeededRuns own = runs.forAnotherThread();
    MutableCounts now = model.emptyCounts();
    for (int k = job * RUNS_PER_JOB; k < endOf(job); k++) {
      if (!over[k]) {
        int run = k;
        int before = s[k];
        store(
            k,
            own.next(firstRun + k, step, now.setTo(counts, k), more -> refusals[run] += more),
            step + 1);
        infections.add(before - s[k], 1);
        ended--;
      }
    }
    infections.add(0, ended);
    return infections;
  }

  /** Takes every run to its end. */
  void finish(Monitor progress) {
    Parallel.forEach(
        jobs(),
        job -> {
          monitor.checkCancelled();
          SeededRuns own = runs.forAnotherThread();
          MutableCounts now = model.emptyCounts();
          for (int k = job * RUNS_PER_JOB; k < endOf(job); k++) {
            int run = k;
            own.end(
                firstRun + k, step, now.setTo(counts, k), monitor, more -> refusals[run] += more);
            now.copyTo(counts, k);
          }
          if (job % 8 == 0) {
            progress.progress((double) job / jobs());
          }
        });
  }

  /** The infections of each run since its start. */
  Histogram infections() {
    return histogram(k -> susceptibleAtFirst[k] - s[k]);
  }

  /** The size of each run's outbreak, which includes those infected at the start. */
  Histogram sizes() {
    return histogram(k -> infectedAtFirst[k] + susceptibleAtFirst[k] - s[k]);
  }

  Moments refusals() {
    Moments moments = new Moments();
    for (double refused : refusals) {
      moments.add(refused, 1);
    }
    return moments;
  }

  private Histogram histogram(IntUnaryOperator ofRun) {
    int[] byRun = new int[over.length];
    Arrays.setAll(byRun, ofRun);
    return Histogram.of(byRun, population);
  }

  Map<ReportedCompartment, Histogram> histograms() {
    ReportedCompartment[] compartments = ReportedCompartment.values();
    List<Histogram> made = Parallel.map(compartments.length, k -> histogram(compartments[k]));
    Map<ReportedCompartment, Histogram> histograms = new EnumMap<>(ReportedCompartment.class);
    for (int k = 0; k < compartments.length; k++) {
      histograms.put(compartments[k], made.get(k));
    }
    return histograms;
  }

  /** What the rule commands in the present states, at the given step. */
  Moments commands(Rule rule, int at) {
    Moments all = new Moments();
    Parallel.map(
            (over.length + RUNS_PER_TALLY - 1) / RUNS_PER_TALLY,
            job -> {
              Moments part = new Moments();
              MutableCounts now = model.emptyCounts();
              for (int k = job * RUNS_PER_TALLY;
                  k < Math.min(over.length, (job + 1) * RUNS_PER_TALLY);
                  k++) {
                part.add(rule.valueAt(at, now.setTo(counts, k)), 1);
              }
              return part;
            })
        .forEach(all::add);
    return all;
  }

  private Histogram histogram(ReportedCompartment reported) {
    return model.uses(reported.compartment())
        ? Histogram.of(counts(reported), population)
        : Histogram.ofNobody(size());
  }

  private int[] counts(ReportedCompartment reported) {
    int[] sum = counts[reported.compartment().index()];
    for (Compartment part : model.compartments()) {
      if (part != reported.compartment() && ReportedCompartment.of(part) == reported) {
        int[] more = counts[part.index()];
        for (int k = 0; k < sum.length; k++) {
          merged[k] = sum[k] + more[k];
        }
        sum = merged;
      }
    }
    return sum;
  }

  private void store(int k, Counts state, int at) {
    state.copyTo(counts, k);
    over[k] = runs.isFinal(state, at);
  }

  private void start(int job) {
    monitor.checkCancelled();
    for (int k = job * RUNS_PER_JOB; k < endOf(job); k++) {
      State start = runs.start(firstRun + k);
      store(k, start, 0);
      infectedAtFirst[k] = start.count(Trait.INFECTED);
    }
  }

  private int jobs() {
    return (over.length + RUNS_PER_JOB - 1) / RUNS_PER_JOB;
  }

  private int endOf(int job) {
    return Math.min(over.length, (job + 1) * RUNS_PER_JOB);
  }
}
