package org.sairod.engine.exact;

import java.util.function.LongFunction;

/**
 * One stage among I, O, D and Q: two independent sets of moves that both read the key as it was
 * before the stage.
 */
record Flow(LongFunction<Moves> first, LongFunction<Moves> second) {

  static Flow of(LongFunction<Moves> moves) {
    return new Flow(moves, key -> Moves.NONE);
  }
}
