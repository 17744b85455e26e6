package org.sairod.engine.exact;

import java.util.ArrayList;
import java.util.List;

/** One slice's arrivals, sorted into their columns by the thread that makes them. */
final class Arrivals {
  private final KeyIndex columns = new KeyIndex();
  private final List<List<Arrival>> byColumn = new ArrayList<>();

  void add(Arrival arrival) {
    int slot = columns.add(arrival.key() - CareKey.i(arrival.key()) * CareKey.I);
    if (slot == byColumn.size()) {
      byColumn.add(new ArrayList<>());
    }
    byColumn.get(slot).add(arrival);
  }

  int columns() {
    return columns.size();
  }

  /** The column's care key, with I = 0. */
  long key(int column) {
    return columns.key(column);
  }

  List<Arrival> of(int column) {
    return byColumn.get(column);
  }
}
