package org.sairod.engine.exact.stages;

import java.util.Arrays;
import org.sairod.engine.exact.states.KeyIndex;
import org.sairod.engine.exact.states.Vectors;

/**
 * Scratch space in which the care flows run: a short vector of lanes for each key. The flows ignore
 * what a lane means, so each is a weighted sum of whole vectors.
 *
 * <p>Every vector is an array of its own, read from index 0, since Java 17 vectorises a loop only
 * when all its arrays share one index.
 */
public final class Tile {
  /** The tuned path's: long enough to vectorise, and short enough for a tile to stay in cache. */
  public static final int LANES = 128;

  private static final int NO_TERM = 0;

  private final int lanes;
  private final KeyIndex index = new KeyIndex();
  private double[][] vectors = new double[0][];

  /** Each vector is 0 from here on. */
  private int[] lengths = new int[0];

  private double[] masses = new double[0];

  private int[] lastTerm = new int[0];
  private int[] longestTerm = new int[0];
  private int[] previousTerm = new int[1024];
  private int[] termSource = new int[1024];
  private double[] termWeight = new double[1024];
  private int terms = 1;

  Tile(int lanes) {
    this.lanes = lanes;
  }

  public int size() {
    return index.size();
  }

  public long key(int slot) {
    return index.key(slot);
  }

  public double[] vector(int slot) {
    return vectors[slot];
  }

  public double mass(int slot) {
    return masses[slot];
  }

  public int length(int slot) {
    return lengths[slot];
  }

  public void clear() {
    index.clear();
    terms = 1;
  }

  /** The vector that the next {@link #keep} adds, with room for {@code length} lanes. */
  public double[] draft(int length) {
    int slot = size();
    if (slot == vectors.length) {
      grow();
    }
    setLength(slot, length);
    return vectors[slot];
  }

  /** Adds the draft under a new key. */
  public void keep(long key, double mass) {
    masses[index.add(key)] = mass;
  }

  /** Becomes {@code from} after the flow, without the moves that carry less than the cut-off. */
  void receive(Tile from, CareStage flow, double cutoff) {
    clear();
    for (int source = 0; source < from.size(); source++) {
      plan(from, source, flow, cutoff);
    }
    for (int slot = 0; slot < size(); slot++) {
      sumTerms(from, slot);
    }
  }

  private void plan(Tile from, int source, CareStage flow, double cutoff) {
    double mass = from.masses[source];
    long key = from.key(source);
    Moves first = flow.first().from(key);
    Moves second = flow.second().from(key);
    for (int y = 0; y < second.chances.length && mass * second.chances[y] >= cutoff; y++) {
      for (int x = 0; x < first.chances.length; x++) {
        double weight = first.chances[x] * second.chances[y];
        if (mass * weight < cutoff) {
          break;
        }
        addTerm(
            key + first.shifts[x] + second.shifts[y],
            source,
            from.lengths[source],
            weight,
            mass * weight);
      }
    }
  }

  private void addTerm(long key, int source, int length, double weight, double mass) {
    int known = size();
    int slot = index.add(key);
    if (slot == known) {
      if (slot == vectors.length) {
        grow();
      }
      lastTerm[slot] = NO_TERM;
      masses[slot] = 0;
      longestTerm[slot] = 0;
    }
    if (terms == termSource.length) {
      growTerms();
    }
    masses[slot] += mass;
    longestTerm[slot] = Math.max(longestTerm[slot], length);
    termSource[terms] = source;
    termWeight[terms] = weight;
    previousTerm[terms] = lastTerm[slot];
    lastTerm[slot] = terms++;
  }

  /** Takes the terms four at a time, which saves most loads and stores of the sum. */
  private void sumTerms(Tile from, int slot) {
    double[] sum = vectors[slot];
    double[][] x = from.vectors;
    double[] w = termWeight;
    int length = longestTerm[slot];
    setLength(slot, length);
    // Term 0 has weight 0 and precedes itself, so it pads the last group.
    for (int t0 = lastTerm[slot]; t0 != NO_TERM; ) {
      int t1 = previousTerm[t0];
      int t2 = previousTerm[t1];
      int t3 = previousTerm[t2];
      double[] x0 = x[termSource[t0]];
      double[] x1 = x[termSource[t1]];
      boolean first = t0 == lastTerm[slot];
      if (t2 == NO_TERM && first) {
        Vectors.set(sum, length, w[t0], x0, w[t1], x1);
      } else if (t2 == NO_TERM) {
        Vectors.add(sum, 0, length, w[t0], x0, w[t1], x1);
      } else if (first) {
        Vectors.set(
            sum, length, w[t0], x0, w[t1], x1, w[t2], x[termSource[t2]], w[t3], x[termSource[t3]]);
      } else {
        Vectors.add(
            sum, length, w[t0], x0, w[t1], x1, w[t2], x[termSource[t2]], w[t3], x[termSource[t3]]);
      }
      t0 = previousTerm[t3];
    }
  }

  private void setLength(int slot, int length) {
    if (length < lengths[slot]) {
      Arrays.fill(vectors[slot], length, lengths[slot], 0);
    }
    lengths[slot] = length;
  }

  private void grow() {
    int old = vectors.length;
    int capacity = old + 32 + old / 4;
    vectors = Arrays.copyOf(vectors, capacity);
    for (int slot = old; slot < capacity; slot++) {
      vectors[slot] = new double[lanes];
    }
    lengths = Arrays.copyOf(lengths, capacity);
    masses = Arrays.copyOf(masses, capacity);
    lastTerm = Arrays.copyOf(lastTerm, capacity);
    longestTerm = Arrays.copyOf(longestTerm, capacity);
  }

  private void growTerms() {
    previousTerm = Arrays.copyOf(previousTerm, 2 * terms);
    termSource = Arrays.copyOf(termSource, 2 * terms);
    termWeight = Arrays.copyOf(termWeight, 2 * terms);
  }
}
