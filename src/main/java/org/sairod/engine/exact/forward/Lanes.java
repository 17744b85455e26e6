package org.sairod.engine.exact.forward;

import java.util.List;

/**
 * The lanes of one tile. A lane is a source (S, A, Ra) with a number E of newly infected, who are
 * held apart from the old A so that nobody moves twice. Its target is the cell (S − E, E, Ra).
 *
 * @param first where these lanes start among those of their slice
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Lanes(int first, int[] sources, int[] targets, List<LanesOfOneA> byA) {

  int count() {
    return sources.length;
  }
}
