package org.sairod.engine.simulation;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * The random numbers of one step of one run, with a stream for each draw of the law. So a draw is
 * the same in two scenarios whatever else they draw, and one that is not needed costs nothing. Each
 * stream is Steele's SplitMix64, which a library gives only as a new object. For one thread.
 */
final class StepRandom implements UniformRandomProvider {
  /** What a stream is for, among those of one compartment. */
  enum Draw {
    LEAVING(0),
    WAYS(1),
    TESTS(2),
    VACCINATION(3);

    private final int number;

    Draw(int number) {
      this.number = number;
    }
  }

  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private final long seed;
  private long ofStep;
  private long position;

  StepRandom(long seed) {
    this.seed = mix(seed + GOLDEN);
  }

  StepRandom at(int run, int step) {
    ofStep = mix(seed ^ ((long) run << Integer.SIZE | Integer.toUnsignedLong(step + 1)));
    return this;
  }

  /**
   * Goes to the start of a stream of the compartment with this index. They lie 2³² numbers apart.
   */
  StepRandom of(int compartment, Draw draw) {
    position = ofStep + ((4L * compartment + draw.number) << Integer.SIZE) * GOLDEN;
    return this;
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
