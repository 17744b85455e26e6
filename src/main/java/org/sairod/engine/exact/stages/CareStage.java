package org.sairod.engine.exact.stages;

/**
 * One stage among the key's compartments: two independent sets of moves that both read the key as
 * it was before the stage.
 */
public record CareStage(MoveTable first, MoveTable second) {

  static CareStage of(MoveTable moves) {
    return new CareStage(moves, MoveTable.always(() -> Moves.NONE));
  }
}
