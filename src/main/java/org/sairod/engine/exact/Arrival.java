package org.sairod.engine.exact;

import org.jspecify.annotations.Nullable;

/**
 * Chances for which the whole step is done, except for {@code waiting} asymptomatic people who are
 * counted nowhere yet. The chance of {@code cells[k]}, for {@code from <= k < to}, is {@code
 * page[offset + k]}.
 */
final class Arrival {
  final int i;
  final int waiting;
  final int[] cells;
  final int from;
  final int to;
  final double[] page;
  final int offset;

  /** The next in whichever list holds it, since an arrival is only ever in one. */
  @Nullable Arrival next;

  Arrival(int i, int waiting, int[] cells, int from, int to, double[] page, int offset) {
    this.i = i;
    this.waiting = waiting;
    this.cells = cells;
    this.from = from;
    this.to = to;
    this.page = page;
    this.offset = offset;
  }
}
