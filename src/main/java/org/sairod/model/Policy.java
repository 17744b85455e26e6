package org.sairod.model;

/** The rules for both commands, with what they remember. */
public record Policy(Rule meetings, Rule tests) {
  /** As {@link Rule#after}. It is this very object unless the memory changes. */
  public Policy after(Counts state) {
    Rule nextMeetings = meetings.after(state);
    Rule nextTests = tests.after(state);
    return nextMeetings.memory() == meetings.memory() && nextTests.memory() == tests.memory()
        ? this
        : new Policy(nextMeetings, nextTests);
  }

  /** As {@link Rule#at}. */
  public Policy at(int step) {
    return new Policy(meetings.at(step), tests.at(step));
  }

  public boolean hasMemory() {
    return meetings.hasMemory() || tests.hasMemory();
  }

  /** Whether its memory depends on the run, and not just on the step. */
  public boolean hasTrigger() {
    return meetings instanceof TriggerRule || tests instanceof TriggerRule;
  }

  /** Equal for states that leave the same memory, whatever it was before. */
  public int letter(Counts state) {
    return (setsOff(meetings, state) ? 1 : 0) + (setsOff(tests, state) ? 2 : 0);
  }

  public boolean readsState(int step) {
    return meetings.readsState(step) || tests.readsState(step);
  }

  public boolean readsAsymptomatic() {
    return meetings.readsAsymptomatic() || tests.readsAsymptomatic();
  }

  /** Whether a step with so many meetings is one under measures. A cycle's quiet days are not. */
  public boolean isUnderMeasures(double met) {
    return isInForce(meetings)
        || isInForce(tests)
        || (!meetings.hasMemory() && met < meetings.max());
  }

  /** Whether any step can be under measures. */
  public boolean hasMeasures() {
    return hasTrigger() || (!meetings.hasMemory() && meetings.min() < meetings.max());
  }

  private static boolean isInForce(Rule rule) {
    return rule instanceof TriggerRule trigger && trigger.isInForce();
  }

  private static boolean setsOff(Rule rule, Counts state) {
    return rule instanceof TriggerRule trigger && state.knownCases() >= trigger.atLeast();
  }
}
