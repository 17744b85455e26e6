package org.sairod.engine.exact.daily;

import java.util.Arrays;
import java.util.List;
import org.sairod.engine.exact.states.KeyIndex;
import org.sairod.engine.exact.states.KeyLayout;
import org.sairod.engine.exact.states.Vectors;

/** What some flows make of a list of vectors: for each key that results, the terms of its sum. */
final class Sums {
  /**
   * A key's chances over a run of cells. Nobody has a higher A than {@code byA} has a place for.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Source(long key, int from, double[] chances, double mass, double[] byA) {}

  private static final int NO_TERM = -1;

  private final KeyLayout layout;
  private final List<Source> sources;
  private final Thinning[] flows;
  private final long[] fields;
  private final long[] shifts;

  private final KeyIndex keys = new KeyIndex();
  private int[] lastTerm = new int[256];
  private int[] previousTerm = new int[1024];
  private int[] termSource = new int[1024];
  private double[] termWeight = new double[1024];
  private int terms;

  /** Without the terms that carry no more than the cut-off. */
  Sums(KeyLayout layout, List<Source> sources, List<Thinning> flows, double cutoff) {
    this.layout = layout;
    this.sources = sources;
    this.flows = flows.toArray(Thinning[]::new);

    fields = flows.stream().mapToLong(each -> layout.mask(each.flow().from()::equals)).toArray();
    shifts = flows.stream().mapToLong(each -> layout.shift(each.flow())).toArray();
    for (int source = 0; source < sources.size(); source++) {
      plan(source, 0, sources.get(source).key, 1, cutoff / sources.get(source).mass);
    }
  }

  int size() {
    return keys.size();
  }

  long key(int sum) {
    return keys.key(sum);
  }

  /** Adds a sum to a vector, and its masses by A to {@code byA}. */
  void addTo(int sum, Slots slots, int slot, double[] byA) {
    double[] byCell = slots.vectors[slot];
    for (int term = lastTerm[sum]; term != NO_TERM; term = previousTerm[term]) {
      Source source = sources.get(termSource[term]);
      double weight = termWeight[term];
      int end = source.from + source.chances.length;
      double[] chances = source.chances;
      if (source.from > 0) {
        // Java 17 vectorises a loop only when its arrays share one index, which is worth a copy.
        System.arraycopy(chances, 0, slots.scratch, source.from, chances.length);
        chances = slots.scratch;
      }
      Vectors.add(byCell, source.from, end, weight, chances);
      slots.cover(slot, source.from, end, weight * source.mass);
      Vectors.add(byA, 0, source.byA.length, weight, source.byA);
    }
  }

  private void plan(int source, int flow, long key, double weight, double least) {
    if (flow == flows.length) {
      addTerm(key, source, weight);
      return;
    }
    double[] row = flows[flow].chances()[layout.people(key & fields[flow])];
    for (int k = 0; k < row.length; k++) {
      if (weight * row[k] > least) {
        plan(source, flow + 1, key + k * shifts[flow], weight * row[k], least);
      } else if (k > 0 && row[k] < row[k - 1]) {
        return;
      }
    }
  }

  private void addTerm(long key, int source, double weight) {
    int known = keys.size();
    int sum = keys.add(key);
    if (sum == known) {
      lastTerm = sum < lastTerm.length ? lastTerm : Arrays.copyOf(lastTerm, 2 * sum);
      lastTerm[sum] = NO_TERM;
    } else if (termSource[lastTerm[sum]] == source) {
      // Two sets of moves can lead to one key, as a death at home or one just after an admission.
      termWeight[lastTerm[sum]] += weight;
      return;
    }
    if (terms == termSource.length) {
      previousTerm = Arrays.copyOf(previousTerm, 2 * terms);
      termSource = Arrays.copyOf(termSource, 2 * terms);
      termWeight = Arrays.copyOf(termWeight, 2 * terms);
    }
    termSource[terms] = source;
    termWeight[terms] = weight;
    previousTerm[terms] = lastTerm[sum];
    lastTerm[sum] = terms++;
  }
}
