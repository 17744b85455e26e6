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

  /** With no more in hospital than there are beds. The others are symptomatic at home. */
  public Start withBeds(int beds) {
    int moved = Math.max(0, o - beds);
    return new Start(a, i + moved, r, o - moved, d, q, ra, probability);
  }

  /** Cut down to the population. The infectious are the last to go. */
  public Start within(int population) {
    int[] kept = {a, i, o, q, r, ra, d};
    int unplaced = population;
    for (int index = 0; index < kept.length; index++) {
      kept[index] = Math.min(unplaced, kept[index]);
      unplaced -= kept[index];
    }
    return new Start(kept[0], kept[1], kept[4], kept[2], kept[6], kept[3], kept[5], probability);
  }
}
