package org.sairod.engine.simulation;

import org.jspecify.annotations.Nullable;
import org.sairod.model.Counts;
import org.sairod.model.Dynamics;
import org.sairod.model.Trait;

/**
 * {@link Dynamics#infectionChance}, remembered. Its two native calls cost as much as the rest of a
 * step, and a small group asks for the same few values again and again. Threads may share one.
 */
final class InfectionChances {
  private static final int PLACES = 1 << 14;
  private static final int LARGEST_GROUP = 500;

  private record Known(int infectious, int mixing, double meetings, double chance) {}

  private final Dynamics dynamics;

  /** Threads may race to fill a place: a value's fields are final, and are checked before use. */
  private final @Nullable Known[] known;

  InfectionChances(Dynamics dynamics) {
    this.dynamics = dynamics;
    known = new Known[dynamics.population() <= LARGEST_GROUP ? PLACES : 0];
  }

  double in(Counts state, double meetings) {
    int infectious = state.count(Trait.INFECTIOUS);
    if (infectious == 0) {
      return 0;
    }
    int mixing = state.count(Trait.MIXES);
    if (known.length == 0) {
      return dynamics.infectionChance(infectious, mixing, meetings);
    }
    int place = (131 * infectious + mixing + 1009 * (int) meetings) & (PLACES - 1);
    Known found = known[place];
    if (found == null
        || found.infectious != infectious
        || found.mixing != mixing
        || found.meetings != meetings) {
      found =
          new Known(
              infectious, mixing, meetings, dynamics.infectionChance(infectious, mixing, meetings));
      known[place] = found;
    }
    return found.chance;
  }
}
