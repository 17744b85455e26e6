package org.sairod.engine.exact;

import java.util.Arrays;

/**
 * Scratch space in which the care flows run: a short vector of lanes for each care key. The flows
 * ignore what a lane means, so each is a weighted sum of whole vectors.
 *
 * <p>Every vector is an array of its own, read from index 0, since Java 17 vectorises a loop only
 * when all its arrays share one index.
 */
final class Tile {
  /** Long enough to vectorise, and short enough for a tile to stay in cache. */
  static final int LANES = 128;

  private static final int NO_TERM = -1;

  private final KeyIndex index = new KeyIndex();
  private double[][] vectors = new double[0][];

  /** Each vector is 0 from here on. */
  private int[] lengths = new int[0];

  private double[] masses = new double[0];

  private int[] lastTerm = new int[0];
  private int[] previousTerm = new int[1024];
  private int[] termSource = new int[1024];
  private double[] termWeight = new double[1024];
  private int terms;

  int size() {
    return index.size();
  }

  long key(int slot) {
    return index.key(slot);
  }

  double[] vector(int slot) {
    return vectors[slot];
  }

  int length(int slot) {
    return lengths[slot];
  }

  double mass(int slot) {
    return masses[slot];
  }

  void clear() {
    index.clear();
    terms = 0;
  }

  /** The vector that the next {@link #keep} adds, with room for {@code length} lanes. */
  double[] draft(int length) {
    int slot = size();
    if (slot == vectors.length) {
      grow();
    }
    setLength(slot, length);
    return vectors[slot];
  }

  /** Adds the draft under a new key. */
  void keep(long key, double mass) {
    masses[index.add(key)] = mass;
  }

  /** Becomes {@code from} after the flow, without the moves that carry less than the cut-off. */
  void receive(Tile from, Flow flow, double cutoff) {
    clear();
    for (int source = 0; source < from.size(); source++) {
      plan(from.key(source), source, from.masses[source], flow, cutoff);
    }
    for (int slot = 0; slot < size(); slot++) {
      sumTerms(from, slot);
    }
  }

  /** As {@link #receive}, for a flow that each lane takes only with its own chance. */
  void receiveScaled(Tile from, Flow flow, double[] chances, double cutoff) {
    clear();
    for (int source = 0; source < from.size(); source++) {
      double mass = Vectors.dot(from.vectors[source], chances, from.lengths[source]);
      plan(from.key(source), source, mass, flow, cutoff);
    }
    for (int slot = 0; slot < size(); slot++) {
      sumTerms(from, slot);
      Vectors.multiply(vectors[slot], chances, lengths[slot]);
    }
  }

  private void plan(long key, int source, double mass, Flow flow, double cutoff) {
    Moves first = flow.first().apply(key);
    Moves second = flow.second().apply(key);
    for (int y = 0; y < second.chances.length && mass * second.chances[y] >= cutoff; y++) {
      for (int x = 0; x < first.chances.length; x++) {
        double weight = first.chances[x] * second.chances[y];
        if (mass * weight < cutoff) {
          break;
        }
        addTerm(key + first.shifts[x] + second.shifts[y], source, weight, mass * weight);
      }
    }
  }

  private void addTerm(long key, int source, double weight, double mass) {
    int known = size();
    int slot = index.add(key);
    if (slot == known) {
      if (slot == vectors.length) {
        grow();
      }
      lastTerm[slot] = NO_TERM;
      masses[slot] = 0;
    }
    if (terms == termSource.length) {
      growTerms();
    }
    masses[slot] += mass;
    termSource[terms] = source;
    termWeight[terms] = weight;
    previousTerm[terms] = lastTerm[slot];
    lastTerm[slot] = terms++;
  }

  /**
   * Takes the terms four at a time, which saves three of every four loads and stores of the sum.
   */
  private void sumTerms(Tile from, int slot) {
    double[] sum = vectors[slot];
    double[][] x = from.vectors;
    setLength(slot, 0);
    int t0 = lastTerm[slot];
    while (t0 != NO_TERM) {
      int t1 = previousTerm[t0];
      int t2 = t1 == NO_TERM ? NO_TERM : previousTerm[t1];
      int t3 = t2 == NO_TERM ? NO_TERM : previousTerm[t2];
      int s0 = termSource[t0];
      int s1 = t1 == NO_TERM ? s0 : termSource[t1];
      double w1 = t1 == NO_TERM ? 0 : termWeight[t1];
      int length = Math.max(from.lengths[s0], from.lengths[s1]);
      if (t2 == NO_TERM) {
        Vectors.add(sum, 0, length, termWeight[t0], x[s0], w1, x[s1]);
      } else {
        int s2 = termSource[t2];
        int s3 = t3 == NO_TERM ? s0 : termSource[t3];
        double w3 = t3 == NO_TERM ? 0 : termWeight[t3];
        length = Math.max(length, Math.max(from.lengths[s2], from.lengths[s3]));
        Vectors.add(
            sum, length, termWeight[t0], x[s0], w1, x[s1], termWeight[t2], x[s2], w3, x[s3]);
      }
      lengths[slot] = Math.max(lengths[slot], length);
      t0 = t3 == NO_TERM ? NO_TERM : previousTerm[t3];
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
      vectors[slot] = new double[LANES];
    }
    lengths = Arrays.copyOf(lengths, capacity);
    masses = Arrays.copyOf(masses, capacity);
    lastTerm = Arrays.copyOf(lastTerm, capacity);
  }

  private void growTerms() {
    previousTerm = Arrays.copyOf(previousTerm, 2 * terms);
    termSource = Arrays.copyOf(termSource, 2 * terms);
    termWeight = Arrays.copyOf(termWeight, 2 * terms);
  }
}
