package org.sairod.engine.exact.daily;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sairod.engine.Parallel;
import org.sairod.engine.exact.states.Cells;
import org.sairod.engine.exact.states.Heap;
import org.sairod.model.Contact;
import org.sairod.model.Contagion;

/** The chances of infections under one value of M. Serves one thread. */
final class InfectionTables {
  private static final long MOST_CHANCES = Math.min(8_000_000, Heap.SIZE / 80 / Parallel.CORES);

  /** A table leaves out what is this far under the cut-off, which may yet fall. */
  private static final double MARGIN = 1e-4;

  private record Setting(double meetings, double imported) {}

  private final Cells cells;
  private final double[][] triangle;
  private final Map<Setting, @Nullable InfectionTable[]> bySetting = new HashMap<>();
  private Setting setting = new Setting(0, 0);
  private @Nullable InfectionTable[] tables = {};
  private long stored;

  InfectionTables(Cells cells) {
    this.cells = cells;
    triangle = InfectionTable.triangle(cells.population());
  }

  void use(double meetings, int step) {
    if (stored > MOST_CHANCES) {
      bySetting.clear();
      stored = 0;
    }
    setting = new Setting(meetings, cells.dynamics().forcing().imported(step));
    int counts = cells.population() + 1;
    tables = bySetting.computeIfAbsent(setting, unused -> new InfectionTable[counts * counts]);
  }

  /** With every chance that is above the cut-off. */
  InfectionTable among(int infectious, int mixing, double cutoff) {
    int place = infectious * (cells.population() + 1) + mixing;
    InfectionTable table = tables[place];
    if (table == null || table.floor > cutoff) {
      table =
          make(
              new Contact(infectious, mixing, setting.meetings, setting.imported), MARGIN * cutoff);
      tables[place] = table;
    }
    return table;
  }

  private InfectionTable make(Contact contact, double floor) {
    Contagion contagion = cells.dynamics().contagion();
    double chance = contagion.chance(contact);
    InfectionTable table =
        contagion.isRandom() || chance > 0.5
            ? InfectionTable.of(contagion.law(contact), contact.mostSusceptible(), floor)
            : InfectionTable.binomial(triangle, contact.mostSusceptible(), chance, floor);
    stored += table.size(triangle);
    return table;
  }
}
