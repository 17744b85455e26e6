package org.sairod.model;

/**
 * Counts that change in place, for one thread. A simulated step would otherwise allocate two
 * states.
 */
public final class MutableCounts extends Counts {
  MutableCounts(Model model, int[] counts) {
    super(model, counts);
  }

  public MutableCounts setTo(Counts other) {
    System.arraycopy(other.counts, 0, counts, 0, counts.length);
    return this;
  }

  /** The reverse of {@link #copyTo}. */
  public MutableCounts setTo(int[][] table, int place) {
    for (int index : model.used) {
      counts[index] = table[index][place];
    }
    return this;
  }

  public MutableCounts move(Flow flow, int people) {
    return add(flow.from(), -people).add(flow.to(), people);
  }

  /** Between the compartments with these indices. */
  public void move(int from, int to, int people) {
    counts[from] -= people;
    counts[to] += people;
  }

  public MutableCounts add(Compartment compartment, int people) {
    counts[compartment.index()] += people;
    return this;
  }
}
