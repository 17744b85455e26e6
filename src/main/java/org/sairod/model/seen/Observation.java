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
 * @param ofGroups the counts of single linked groups, by their index
 */
public record Observation(
    int step, Map<Count, Integer> counts, String name, Map<Integer, Observation> ofGroups) {
  public Observation(int step, Map<Count, Integer> counts, String name) {
    this(step, counts, name, Map.of());
  }

  /** Whether each of so many groups has this count, so that the whole's says nothing more. */
  public boolean isSumOfGroups(Count count, int groups) {
    return ofGroups.size() == groups
        && ofGroups.values().stream().allMatch(part -> part.counts.containsKey(count));
  }

  public Observation {
    counts = Collections.unmodifiableMap(new TreeMap<>(counts));
    ofGroups = Collections.unmodifiableMap(new TreeMap<>(ofGroups));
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
