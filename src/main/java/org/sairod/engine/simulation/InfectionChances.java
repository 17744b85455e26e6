package org.sairod.engine.simulation;

import org.jspecify.annotations.Nullable;
import org.sairod.model.Contact;
import org.sairod.model.Contagion;
import org.sairod.model.Counts;
import org.sairod.model.Dynamics;

/**
 * {@link Contagion#chance}, remembered. Its two native calls cost as much as the rest of a step,
 * and a small group asks for the same few values again and again. Threads may share one.
 */
final class InfectionChances {
  private static final int MOST_PLACES = 1 << 14;
  private static final int LARGEST_GROUP = 500;

  private record Known(
      double infectious, double mixing, double meetings, double imported, double chance) {}

  private final Contagion contagion;

  /** Threads may race to fill a place: a value's fields are final, and are checked before use. */
  private final @Nullable Known[] known;

  InfectionChances(Dynamics dynamics) {
    contagion = dynamics.contagion();
    int population = dynamics.population();
    known =
        new Known
            [population <= LARGEST_GROUP
                ? Math.min(MOST_PLACES, 256 * Integer.highestOneBit(population))
                : 0];
  }

  double in(Counts state, double meetings, double imported) {
    Contact contact = contagion.contact(state, meetings, imported);
    double infectious = contact.infectious();
    double mixing = contact.mixing();
    if (infectious == 0) {
      return imported;
    }
    if (known.length == 0) {
      return compute(infectious, mixing, meetings, imported);
    }
    int place = ((int) (131 * infectious + mixing) + 1009 * (int) meetings) & (known.length - 1);
    Known found = known[place];
    if (found == null
        || found.infectious != infectious
        || found.mixing != mixing
        || found.meetings != meetings
        || found.imported != imported) {
      found =
          new Known(
              infectious,
              mixing,
              meetings,
              imported,
              compute(infectious, mixing, meetings, imported));
      known[place] = found;
    }
    return found.chance;
  }

  /** From the parts, so that the contact of a step that finds its chance is never allocated. */
  private double compute(double infectious, double mixing, double meetings, double imported) {
    return contagion.chance(new Contact(infectious, mixing, meetings, imported));
  }
}
