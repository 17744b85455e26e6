package org.sairod.analysis.logic.automaton;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.sairod.model.Memory;
import org.sairod.model.State;

/**
 * What a run still owes its formula, from the next state that is read. Equal ones are identical.
 */
public final class Residual implements Memory<Residual> {
  private final Automaton automaton;
  private final Alternatives owed;
  private final boolean met;
  private final boolean failed;
  private final int reads;
  private final Map<Integer, Residual> after = new ConcurrentHashMap<>(2);
  private final Map<Integer, Boolean> forEver = new ConcurrentHashMap<>(2);

  Residual(Automaton automaton, Alternatives owed) {
    this.automaton = automaton;
    this.owed = owed;
    met = owed.equals(Alternatives.MET);
    failed = owed.equals(Alternatives.FAILED);
    reads =
        owed.options().stream()
            .flatMap(Set::stream)
            .mapToInt(duty -> duty.readsNow)
            .reduce(0, (x, y) -> x | y);
  }

  /** Whether the formula holds, whatever follows. */
  public boolean isMet() {
    return met;
  }

  /** Whether nothing that follows can matter. */
  @Override
  public boolean isDecided() {
    return met || failed;
  }

  @Override
  public boolean readsOnlyObserved() {
    return automaton.areObserved(reads);
  }

  @Override
  public Residual after(State state) {
    int letter = automaton.letter(state, reads);
    Residual known = after.get(letter);
    return known != null
        ? known
        : after.computeIfAbsent(letter, read -> automaton.progress(owed, read));
  }

  /** Whether a run that stays in {@code state} for ever pays what is owed. */
  public boolean isMetByStayingIn(State state) {
    return forEver.computeIfAbsent(automaton.letter(state), this::evaluateForEver);
  }

  private boolean evaluateForEver(int letter) {
    Map<Duty, Boolean> known = new HashMap<>();
    return owed.options().stream()
        .anyMatch(
            option ->
                option.stream().allMatch(duty -> Automaton.holdsForEver(duty, letter, known)));
  }
}
