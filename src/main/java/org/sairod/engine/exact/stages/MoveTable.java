package org.sairod.engine.exact.stages;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sairod.engine.exact.states.CareKey;

/** The moves from each care key, worked out on first use for each value of the counts they read. */
public final class MoveTable {
  /** Moves that depend on two counts. */
  interface ByTwoCounts {
    Moves of(int i, int o);
  }

  private final int perI;
  private final int perO;
  private final int perQ;
  private final IntFunction<Moves> compute;

  /** Threads may race to fill a place: they find equal moves, whose fields are final. */
  private final @Nullable Moves[] known;

  private MoveTable(int perI, int perO, int perQ, int size, IntFunction<Moves> compute) {
    this.perI = perI;
    this.perO = perO;
    this.perQ = perQ;
    this.compute = compute;
    known = new Moves[size];
  }

  static MoveTable always(Supplier<Moves> moves) {
    return new MoveTable(0, 0, 0, 1, unused -> moves.get());
  }

  /** For moves that read one count, named by its unit in {@link CareKey}. */
  static MoveTable by(long unit, int most, IntFunction<Moves> compute) {
    return new MoveTable(
        unit == CareKey.I ? 1 : 0,
        unit == CareKey.O ? 1 : 0,
        unit == CareKey.Q ? 1 : 0,
        most + 1,
        compute);
  }

  static MoveTable byIllAndHospitalised(int mostI, int mostO, ByTwoCounts compute) {
    int row = mostO + 1;
    return new MoveTable(row, 1, 0, row * (mostI + 1), at -> compute.of(at / row, at % row));
  }

  public Moves from(long key) {
    int index = CareKey.i(key) * perI + CareKey.o(key) * perO + CareKey.q(key) * perQ;
    Moves moves = known[index];
    if (moves == null) {
      moves = compute.apply(index);
      known[index] = moves;
    }
    return moves;
  }
}
