package org.sairod.engine.simulation;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * The random numbers of one step of one group in one run, with a stream for each draw of the law.
 * So a draw is the same in two scenarios whatever else they draw, and one that is not needed costs
 * nothing. Each stream is Steele's SplitMix64, which a library gives only as a new object. For one
 * thread.
 */
final class StepRandom implements UniformRandomProvider {
  /** The streams. Those of a model's flows follow them. */
  static final int INFECTION = 0;

  static final int TESTS = 1;
  static final int VACCINATION = 2;
  static final int RECORDING = 3;
  static final int FIRST_FLOW = 4;

  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private final long seed;
  private long ofStep;
  private long position;

  StepRandom(long seed) {
    this.seed = mix(seed + GOLDEN);
  }

  StepRandom at(int run, int step) {
    return at(run, step, 0);
  }

  StepRandom at(int run, int step, int group) {
    ofStep =
        mix(
            (seed + group * GOLDEN)
                ^ ((long) run << Integer.SIZE | Integer.toUnsignedLong(step + 1)));
    return this;
  }

  /** Goes to the start of a stream. They lie 2³² numbers apart. */
  StepRandom of(int stream) {
    position = ofStep + ((long) stream << Integer.SIZE) * GOLDEN;
    return this;
  }

  /**
   * A byte for each of eight flows, which is the start of its uniform number. Its stream has the
   * rest.
   */
  long leadingBytes(int word) {
    return mix(ofStep - (word + 1) * GOLDEN);
  }

  @Override
  public long nextLong() {
    position += GOLDEN;
    return mix(position);
  }

  @Override
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  private static long mix(long bits) {
    long mixed = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }
}
