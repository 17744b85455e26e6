package org.sairod.engine.simulation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.sairod.engine.Group;
import org.sairod.engine.Monitor;
import org.sairod.engine.Parallel;
import org.sairod.model.Rule;
import org.sairod.model.State;

/** Runs that take their steps together, so that each step can be tallied without storing paths. */
final class Cohort {
  private static final int RUNS_PER_JOB = 128;
  private static final int RUNS_PER_TALLY = 4096;

  private final Runs runs;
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
  private int step;

  Cohort(Runs runs, int firstRun, int size, int population, Monitor monitor) {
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
    forEachLive(k -> store(k, runs.start(firstRun + k), 0));
  }

  /** The share of the runs that have ended. */
  double shareOver() {
    int ended = 0;
    for (boolean isOver : over) {
      ended += isOver ? 1 : 0;
    }
    return (double) ended / over.length;
  }

  void advance() {
    forEachLive(k -> store(k, runs.next(firstRun + k, step, load(k)), step + 1));
    step++;
  }

  /** Takes every run to its end. */
  void finish(Monitor progress) {
    forEachLive(
        k -> {
          store(k, runs.end(firstRun + k, step, load(k), monitor), step);
          if (k % (8 * RUNS_PER_JOB) == 0) {
            progress.progress((double) k / over.length);
          }
        });
  }

  Map<Group, Histogram> histograms() {
    Group[] groups = Group.values();
    List<Histogram> made = Parallel.map(groups.length, k -> new Histogram(counts(groups[k])));
    Map<Group, Histogram> histograms = new EnumMap<>(Group.class);
    for (int k = 0; k < groups.length; k++) {
      histograms.put(groups[k], made.get(k));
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

  private int[] counts(Group group) {
    return switch (group) {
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

  private void forEachLive(IntConsumer action) {
    Parallel.forEach(
        (over.length + RUNS_PER_JOB - 1) / RUNS_PER_JOB,
        job -> {
          monitor.checkCancelled();
          for (int k = job * RUNS_PER_JOB;
              k < Math.min(over.length, (job + 1) * RUNS_PER_JOB);
              k++) {
            if (!over[k]) {
              action.accept(k);
            }
          }
        });
  }
}
