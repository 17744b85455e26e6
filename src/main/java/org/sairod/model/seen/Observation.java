package org.sairod.model.seen;

import java.util.Collections;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.sairod.model.Chances;

/**
 * One row of counts. One that is left out is unknown.
 *
 * @param step when the row ends
 * @param name what a message calls the row
 */
public record Observation(int step, Map<Count, Integer> counts, String name) {
  public Observation {
    counts = Collections.unmodifiableMap(new TreeMap<>(counts));
  }

  public OptionalInt get(Count count) {
    Integer seen = counts.get(count);
    return seen == null ? OptionalInt.empty() : OptionalInt.of(seen);
  }

  /** The chance that the row says what it does of this count, when the truth is {@code total}. */
  public double chanceOf(Count count, int total, double reporting) {
    int seen = get(count).orElse(-1);
    if (seen < 0) {
      return 1;
    }
    if (count != Count.CASES || reporting == 1) {
      return seen == total ? 1 : 0;
    }
    return seen > total ? 0 : Chances.binomial(total, reporting, 1 - reporting)[seen];
  }
}
