package org.sairod.engine.exact.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A run of values of A that go through a step together, and their cells. Each move of a vector has
 * a fixed price, so values with few cells share their vectors.
 *
 * <p>The band numbers its cells in their own order, and calls them its sources.
 */
public final class Band {
  /** Neighbouring values of A are joined while they have at most this many cells in all. */
  private static final int MOST_SOURCES = 64;

  public final int least;
  public final int most;
  public final int[] cellOfSource;
  private final int[] firstSourceOfShell;

  private Band(Cells cells, int least, int most) {
    this.least = least;
    this.most = most;
    int n = cells.population();
    int[] found = new int[cells.countWith(least) * (most - least + 1)];
    firstSourceOfShell = new int[n + 2];
    int count = 0;
    for (int shell = least; shell <= n; shell++) {
      for (int ra = cells.mostRa(shell - least); ra >= 0; ra--) {
        for (int a = least; a <= Math.min(most, shell - ra); a++) {
          found[count++] = cells.of(shell - ra - a, a, ra);
        }
      }
      firstSourceOfShell[shell + 1] = count;
    }
    cellOfSource = Arrays.copyOf(found, count);
  }

  /** Bands for every A, in order. The values below {@code firstJoined} have one each. */
  public static List<Band> all(Cells cells, int firstJoined) {
    List<Band> bands = new ArrayList<>();
    int least = 0;
    while (least <= cells.population()) {
      int most = least;
      int sources = cells.countWith(least);
      while (least >= firstJoined
          && most < cells.population()
          && sources + cells.countWith(most + 1) <= MOST_SOURCES) {
        sources += cells.countWith(++most);
      }
      bands.add(new Band(cells, least, most));
      least = most + 1;
    }
    return bands;
  }

  /** How many values of A it has. */
  public int width() {
    return most - least + 1;
  }

  /** The first source with this S+A+Ra or more. */
  public int firstSource(int shell) {
    return firstSourceOfShell[shell];
  }
}
