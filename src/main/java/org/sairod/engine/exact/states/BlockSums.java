package org.sairod.engine.exact.states;

import java.util.ArrayList;
import java.util.List;

/** A distribution that is being added up, as an array of cells for each key. For one thread. */
public final class BlockSums {
  private final Cells cells;
  private final KeyIndex index = new KeyIndex();
  private final List<double[]> sums = new ArrayList<>();

  public BlockSums(Cells cells) {
    this.cells = cells;
  }

  /** The key's chances by cell, to be added to. */
  public double[] at(long key) {
    int slot = index.add(key);
    if (slot == sums.size()) {
      sums.add(new double[cells.end(cells.room(key))]);
    }
    return sums.get(slot);
  }

  public void add(long key, int from, double[] chances) {
    double[] sum = at(key);
    for (int k = 0; k < chances.length; k++) {
      sum[from + k] += chances[k];
    }
  }

  /** Without the chances of at most {@code least} at either end of a block. */
  public Distribution distribution(double least) {
    List<Block> blocks = new ArrayList<>();
    for (int slot = 0; slot < sums.size(); slot++) {
      Block.trimmed(cells, index.key(slot), sums.get(slot), least).ifPresent(blocks::add);
    }
    return new Distribution(cells, blocks);
  }
}
