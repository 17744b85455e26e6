package org.sairod.model;

/** One possible starting state and its chance. Everyone not counted here is susceptible. */
public record Start(int a, int i, int r, int o, int d, int q, int ra, double probability) {

  public static Start asymptomatic(int a, double probability) {
    return new Start(a, 0, 0, 0, 0, 0, 0, probability);
  }

  /** The start with the counts of {@code state}. */
  public static Start of(State state, double probability) {
    return new Start(
        state.a(), state.i(), state.r(), state.o(), state.d(), state.q(), state.ra(), probability);
  }

  /** The people who are not susceptible. */
  public long placed() {
    return (long) a + i + r + o + d + q + ra;
  }

  public State state(int population) {
    return new State((int) (population - placed()), a, i, r, o, d, q, ra);
  }
}
