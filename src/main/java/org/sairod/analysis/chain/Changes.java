package org.sairod.analysis.chain;

import java.util.Map;
import org.sairod.model.State;
import org.sairod.model.TransitionLaw;

/** Every way in which one step can change the counts of some compartments, with its chance. */
final class Changes {
  /** A change is kept as those of A, I, O, D, Q and Ra; R takes up the rest. */
  static final int WIDTH = 6;

  final int[] counts;
  final double[] chances;
  final int[] least = new int[WIDTH];
  final int[] most = new int[WIDTH];

  /** The row of {@code from} without infections; {@code support} says what is in it. */
  Changes(State from, int tests, TransitionLaw law, TransitionLaw support) {
    Map<State, Double> real = law.row(from, 0, tests);
    Map<State, Double> possible = support.row(from, 0, tests);
    counts = new int[possible.size() * WIDTH];
    chances = new double[possible.size()];
    int[] before = parts(from);
    int way = 0;
    for (State to : possible.keySet()) {
      int[] after = parts(to);
      for (int part = 0; part < WIDTH; part++) {
        int change = after[part] - before[part];
        counts[way * WIDTH + part] = change;
        least[part] = Math.min(least[part], change);
        most[part] = Math.max(most[part], change);
      }
      chances[way++] = real.getOrDefault(to, 0.0);
    }
  }

  static int[] parts(State state) {
    return new int[] {state.a(), state.i(), state.o(), state.d(), state.q(), state.ra()};
  }

  /** Each change's place in a box with these strides, so that changes add as their places do. */
  int[] places(int[] strides) {
    int[] places = new int[chances.length];
    for (int way = 0; way < places.length; way++) {
      for (int part = 0; part < WIDTH; part++) {
        places[way] += (counts[way * WIDTH + part] - least[part]) * strides[part];
      }
    }
    return places;
  }
}
