package org.sairod.engine.exact.states;

import java.util.Map;
import java.util.Objects;
import org.sairod.model.Compartment;
import org.sairod.model.Policy;
import org.sairod.model.Rule;
import org.sairod.model.Sairod;
import org.sairod.model.State;

/**
 * The observed counts I, O, D and Q packed in a long, so that a flow between them is an addition:
 * {@code key + CareKey.D - CareKey.I} has one more death at home.
 */
public final class CareKey {
  public static final long I = 1L;
  public static final long O = 1L << 16;
  public static final long D = 1L << 32;
  public static final long Q = 1L << 48;

  /** Recovering leaves the key, since R is whoever is counted nowhere else. */
  public static final long R = 0;

  private static final int MASK = 0xFFFF;

  private static final Map<Compartment, Long> UNITS =
      Map.of(Sairod.I, I, Sairod.O, O, Sairod.D, D, Sairod.Q, Q, Sairod.R, R);

  private CareKey() {}

  public static long of(int i, int o, int d, int q) {
    return i * I + o * O + d * D + q * Q;
  }

  static long of(State state) {
    return of(state.i(), state.o(), state.d(), state.q());
  }

  public static int i(long key) {
    return (int) key & MASK;
  }

  public static int o(long key) {
    return (int) (key >>> 16) & MASK;
  }

  public static int d(long key) {
    return (int) (key >>> 32) & MASK;
  }

  public static int q(long key) {
    return (int) (key >>> 48);
  }

  /** What the rule commands in the states with this key and this A. */
  public static double command(Rule rule, int step, int population, int a, long key) {
    return rule.valueAt(step, population, a, i(key), o(key), d(key), q(key));
  }

  /** The tests that can make a difference in the states with this key and this A. */
  public static int tests(Policy policy, int step, int population, int a, long key) {
    return a == 0
        ? 0
        : (int) Math.min(population, command(policy.tests(), step, population, a, key));
  }

  /** How many people are out of the mixing pool. */
  public static int people(long key) {
    return i(key) + o(key) + d(key) + q(key);
  }

  /** What one more person in a compartment adds to a key. The recovered are the rest, and add 0. */
  public static long unit(Compartment compartment) {
    return Objects.requireNonNull(UNITS.get(compartment), compartment.symbol());
  }

  static int count(long key, Compartment observed) {
    return (int) (key >>> Long.numberOfTrailingZeros(unit(observed))) & MASK;
  }
}
