package org.sairod.engine.simulation;

import java.util.Arrays;

/** How many runs have each count, for the counts that occur, in rising order. */
final class Histogram {
  private static final int NARROW = 256;

  private final int[] counts;

  /** How many runs have at most each of the counts. */
  private final int[] atMost;

  private int size;

  /** Takes one count for each run, of at most the population. */
  static Histogram of(int[] byRun, int population) {
    if (population < NARROW) {
      return new Histogram(byRun, 0, population);
    }
    int least = Integer.MAX_VALUE;
    int most = 0;
    for (int count : byRun) {
      least = Math.min(least, count);
      most = Math.max(most, count);
    }
    return new Histogram(byRun, least, most);
  }

  /** Takes how many runs have each count from 0. */
  static Histogram ofTimes(int[] times) {
    return new Histogram(times);
  }

  private Histogram(int[] times) {
    counts = new int[times.length];
    atMost = new int[times.length];
    for (int count = 0; count < times.length; count++) {
      append(count, times[count]);
    }
  }

  private Histogram(int[] byRun, int least, int most) {
    counts = new int[Math.min(byRun.length, most - least + 1)];
    atMost = new int[counts.length];
    if (most - least < 16L * byRun.length) {
      int[] times = tally(byRun, least, most - least + 1);
      for (int k = 0; k <= most - least; k++) {
        append(least + k, times[k]);
      }
    } else {
      int[] sorted = byRun.clone();
      Arrays.sort(sorted);
      for (int count : sorted) {
        append(count, 1);
      }
    }
  }

  /**
   * Where most runs agree, each increment waits for the last, so a narrow range gets four tables.
   */
  private static int[] tally(int[] byRun, int least, int range) {
    int tables = range < NARROW ? 4 : 1;
    int[] times = new int[tables * range];
    int run = 0;
    for (; tables == 4 && run + 3 < byRun.length; run += 4) {
      times[byRun[run] - least]++;
      times[range + byRun[run + 1] - least]++;
      times[2 * range + byRun[run + 2] - least]++;
      times[3 * range + byRun[run + 3] - least]++;
    }
    for (; run < byRun.length; run++) {
      times[byRun[run] - least]++;
    }
    for (int at = times.length - 1; at >= range; at--) {
      times[at - range] += times[at];
    }
    return times;
  }

  private void append(int count, int times) {
    if (size > 0 && counts[size - 1] == count) {
      atMost[size - 1] += times;
    } else if (times > 0) {
      counts[size] = count;
      atMost[size] = times + (size == 0 ? 0 : atMost[size - 1]);
      size++;
    }
  }

  int runs() {
    return atMost[size - 1];
  }

  int runsWithAtMost(int count) {
    int found = Arrays.binarySearch(counts, 0, size, count);
    int place = found >= 0 ? found : -found - 2;
    return place < 0 ? 0 : atMost[place];
  }

  int runsWithAtLeast(int count) {
    return runs() - runsWithAtMost(count - 1);
  }

  /** The least count that this share of the runs does not exceed. */
  int percentile(double share) {
    int found = Arrays.binarySearch(atMost, 0, size, (int) Math.ceil(share * runs() - 1e-9));
    return counts[found >= 0 ? found : -found - 1];
  }

  /** Hears of a count, and of how many runs have it. */
  interface Visitor {
    void accept(int count, int times);
  }

  void forEach(Visitor visitor) {
    for (int k = 0; k < size; k++) {
      visitor.accept(counts[k], atMost[k] - (k == 0 ? 0 : atMost[k - 1]));
    }
  }

  Moments moments() {
    Moments moments = new Moments();
    forEach(moments::add);
    return moments;
  }
}
