package org.sairod.analysis.logic.automaton;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * A choice among sets of duties, one of which must be met in full. Nothing redundant is kept, so a
 * formula has only finitely many of these, and equal ones are recognised.
 */
record Alternatives(Set<Set<Duty>> options) {
  static final Alternatives MET = new Alternatives(Set.of(Set.of()));
  static final Alternatives FAILED = new Alternatives(Set.of());
  private static final int MAX_OPTIONS = 256;

  Alternatives {
    TooCostlyException.requireAtMost(options.size(), MAX_OPTIONS, "open alternatives");
  }

  static Alternatives of(Duty duty) {
    return new Alternatives(Set.of(Set.of(duty)));
  }

  static Alternatives of(boolean met) {
    return met ? MET : FAILED;
  }

  Alternatives or(Alternatives other) {
    List<Set<Duty>> all = new ArrayList<>(options);
    all.addAll(other.options);
    return easiest(all);
  }

  Alternatives and(Alternatives other) {
    TooCostlyException.requireAtMost(
        (long) options.size() * other.options.size(), MAX_OPTIONS, "open alternatives");
    List<Set<Duty>> all = new ArrayList<>();
    for (Set<Duty> mine : options) {
      for (Set<Duty> theirs : other.options) {
        List<Duty> duties = new ArrayList<>(mine);
        duties.addAll(theirs);
        all.add(withoutCovered(duties, Duty::implies));
      }
    }
    return easiest(all);
  }

  /** How many duties it lists, with repeats. */
  int size() {
    return options.stream().mapToInt(Set::size).sum();
  }

  private static Alternatives easiest(List<Set<Duty>> options) {
    return new Alternatives(withoutCovered(options, (easy, hard) -> implies(hard, easy)));
  }

  private static boolean implies(Set<Duty> hard, Set<Duty> easy) {
    for (Duty needed : easy) {
      if (!hard.contains(needed) && hard.stream().noneMatch(duty -> duty.implies(needed))) {
        return false;
      }
    }
    return true;
  }

  private static <T> Set<T> withoutCovered(Collection<T> items, BiPredicate<T, T> covers) {
    List<T> kept = new ArrayList<>();
    for (T item : items) {
      if (kept.stream().noneMatch(other -> covers.test(other, item))) {
        kept.removeIf(other -> covers.test(item, other));
        kept.add(item);
      }
    }
    return Set.copyOf(kept);
  }
}
