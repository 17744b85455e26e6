package org.sairod.engine.exact;

/**
 * One stage among I, O, D and Q: two independent sets of moves that both read the key as it was
 * before the stage.
 */
record Flow(MoveTable first, MoveTable second) {

  static Flow of(MoveTable moves) {
    return new Flow(moves, MoveTable.always(() -> Moves.NONE));
  }
}
