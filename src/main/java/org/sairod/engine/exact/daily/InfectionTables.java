package org.sairod.engine.exact.daily;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sairod.engine.Parallel;
import org.sairod.engine.exact.states.Cells;
import org.sairod.engine.exact.states.Heap;
import org.sairod.model.Contact;

/**
 * The chances of infections under one value of M, packed to be read straight through. Serves one
 * thread.
 */
final class InfectionTables {
  private static final long MOST_CHANCES = Math.min(8_000_000, Heap.SIZE / 80 / Parallel.CORES);

  /** A table leaves out what is this far under the cut-off, which may yet fall. */
  private static final double MARGIN = 1e-4;

  /**
   * The chance that e of s are infected is at {@code s * stride + e}.
   *
   * @param floor no chance that is left out is higher
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Table(double[] chances, int stride, double floor) {
    /**
     * How many values, from 0 on, hold all that have more than this chance among up to s people.
     */
    int width(int s, double least) {
      return InfectionTables.width(chances, s * stride, Math.min(stride, s + 1), least);
    }

    /** Adds a multiple of the first chances for s people to the cells from {@code first} on. */
    void add(double[] byCell, int first, double weight, int s, int width) {
      int row = s * stride;
      for (int e = Math.min(width - 1, s); e >= 0; e--) {
        byCell[first + e] += weight * chances[row + e];
      }
    }
  }

  private record Setting(double meetings, double imported) {}

  private final Cells cells;
  private final Map<Setting, @Nullable Table[]> bySetting = new HashMap<>();
  private Setting setting = new Setting(0, 0);
  private @Nullable Table[] tables = {};
  private long stored;

  InfectionTables(Cells cells) {
    this.cells = cells;
  }

  void use(double meetings, int step) {
    if (stored > MOST_CHANCES) {
      bySetting.clear();
      stored = 0;
    }
    setting = new Setting(meetings, cells.dynamics().forcing().imported(step));
    int counts = cells.population() + 1;
    tables = bySetting.computeIfAbsent(setting, unused -> new Table[counts * counts]);
  }

  /** With every chance that is above the cut-off. */
  Table among(int infectious, int mixing, double cutoff) {
    int place = infectious * (cells.population() + 1) + mixing;
    Table table = tables[place];
    if (table == null || table.floor > cutoff) {
      table =
          make(
              new Contact(infectious, mixing, setting.meetings, setting.imported), MARGIN * cutoff);
      tables[place] = table;
    }
    return table;
  }

  private Table make(Contact contact, double floor) {
    IntFunction<double[]> law = cells.dynamics().contagion().law(contact);
    int most = contact.mostSusceptible();
    double[] longest = law.apply(most);
    int stride = width(longest, 0, longest.length, floor);
    double[] chances = new double[(most + 1) * stride];
    for (int s = 0; s <= most; s++) {
      double[] row = law.apply(s);
      System.arraycopy(row, 0, chances, s * stride, Math.min(stride, row.length));
    }
    stored += chances.length;
    return new Table(chances, stride, floor);
  }

  /** The length of a row without its tail of chances that are at most {@code least}. */
  private static int width(double[] chances, int at, int length, double least) {
    int width = length;
    while (width > 1
        && chances[at + width - 1] <= least
        && chances[at + width - 1] <= chances[at + width - 2]) {
      width--;
    }
    return width;
  }
}
