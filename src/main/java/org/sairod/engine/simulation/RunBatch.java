package org.sairod.engine.simulation;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.sairod.engine.Monitor;
import org.sairod.engine.Parallel;
import org.sairod.engine.ReportedCompartment;
import org.sairod.model.Rule;
import org.sairod.model.State;

/** Runs that take their steps together, so that each step can be tallied without storing paths. */
final class RunBatch {
  private static final int RUNS_PER_JOB = 128;
  private static final int RUNS_PER_TALLY = 4096;

  private final SeededRuns runs;
  private final int firstRun;
  private final Monitor monitor;
  private final int population;

  /** One array for each compartment, so that a tally reads straight through memory. */
  private final int[] s;

  private final int[] a;
  private final int[] i;
  private final int[] o;
  private final int[] d;
  private final int[] q;
  private final int[] ra;
  private final int[] recovered;
  private final boolean[] over;
  private final int[] susceptibleAtFirst;
  private final int[] infectedAtFirst;
  private final double[] refusals;
  private int step;

  RunBatch(SeededRuns runs, int firstRun, int size, int population, Monitor monitor) {
    this.runs = runs;
    this.firstRun = firstRun;
    this.population = population;
    this.monitor = monitor;
    s = new int[size];
    a = new int[size];
    i = new int[size];
    o = new int[size];
    d = new int[size];
    q = new int[size];
    ra = new int[size];
    recovered = new int[size];
    over = new boolean[size];
    refusals = new double[size];
    forEach(k -> store(k, runs.start(firstRun + k), 0));
    susceptibleAtFirst = s.clone();
    infectedAtFirst = new int[size];
    Arrays.setAll(infectedAtFirst, k -> a[k] + q[k] + i[k] + o[k]);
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
    int spared = 0;
    for (int k = job * RUNS_PER_JOB; k < endOf(job); k++) {
      int before = s[k];
      if (!over[k]) {
        int run = k;
        store(k, runs.next(firstRun + k, step, load(k), more -> refusals[run] += more), step + 1);
      }
      if (s[k] == before) {
        spared++;
      } else {
        infections.add(before - s[k], 1);
      }
    }
    infections.add(0, spared);
    return infections;
  }

  /** Takes every run to its end. */
  void finish(Monitor progress) {
    forEach(
        k -> {
          store(
              k, runs.end(firstRun + k, step, load(k), monitor, more -> refusals[k] += more), step);
          if (k % (8 * RUNS_PER_JOB) == 0) {
            progress.progress((double) k / over.length);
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
    int[] counts = new int[over.length];
    Arrays.setAll(counts, ofRun);
    return new Histogram(counts);
  }

  Map<ReportedCompartment, Histogram> histograms() {
    ReportedCompartment[] compartments = ReportedCompartment.values();
    List<Histogram> made =
        Parallel.map(compartments.length, k -> new Histogram(counts(compartments[k])));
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
              for (int k = job * RUNS_PER_TALLY;
                  k < Math.min(over.length, (job + 1) * RUNS_PER_TALLY);
                  k++) {
                part.add(rule.valueAt(at, population, a[k], i[k], o[k], d[k], q[k]), 1);
              }
              return part;
            })
        .forEach(all::add);
    return all;
  }

  private int[] counts(ReportedCompartment compartment) {
    return switch (compartment) {
      case S -> s;
      case A -> a;
      case I -> i;
      case O -> o;
      case D -> d;
      case Q -> q;
      case RECOVERED -> recovered;
    };
  }

  private State load(int k) {
    return new State(s[k], a[k], i[k], recovered[k] - ra[k], o[k], d[k], q[k], ra[k]);
  }

  private void store(int k, State state, int at) {
    s[k] = state.s();
    a[k] = state.a();
    i[k] = state.i();
    o[k] = state.o();
    d[k] = state.d();
    q[k] = state.q();
    ra[k] = state.ra();
    recovered[k] = state.r() + state.ra();
    over[k] = runs.isFinal(state, at);
  }

  private void forEach(IntConsumer action) {
    Parallel.forEach(
        jobs(),
        job -> {
          monitor.checkCancelled();
          for (int k = job * RUNS_PER_JOB; k < endOf(job); k++) {
            action.accept(k);
          }
        });
  }

  private int jobs() {
    return (over.length + RUNS_PER_JOB - 1) / RUNS_PER_JOB;
  }

  private int endOf(int job) {
    return Math.min(over.length, (job + 1) * RUNS_PER_JOB);
  }
}
