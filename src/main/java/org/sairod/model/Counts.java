package org.sairod.model;

/** How many people are in each compartment. Those that the model does not use are empty. */
public abstract sealed class Counts permits State, MutableCounts {
  final Model model;
  final int[] counts;

  Counts(Model model, int[] counts) {
    this.model = model;
    this.counts = counts;
  }

  public final int count(Compartment compartment) {
    return counts[compartment.index()];
  }

  public final int count(Trait trait) {
    return model.sum(trait, counts);
  }

  public final int population() {
    int all = 0;
    for (int count : counts) {
      all += count;
    }
    return all;
  }

  /** Writes them at one place of a table that has an array for each declared compartment. */
  public final void copyTo(int[][] table, int place) {
    for (int index = 0; index < counts.length; index++) {
      table[index][place] = counts[index];
    }
  }

  public final MutableCounts mutableCopy() {
    return new MutableCounts(model, counts.clone());
  }

  public final int s() {
    return count(Sairod.S);
  }

  public final int a() {
    return count(Sairod.A);
  }

  public final int i() {
    return count(Sairod.I);
  }

  public final int r() {
    return count(Sairod.R);
  }

  public final int o() {
    return count(Sairod.O);
  }

  public final int d() {
    return count(Sairod.D);
  }

  public final int q() {
    return count(Sairod.Q);
  }

  public final int ra() {
    return count(Sairod.RA);
  }
}
