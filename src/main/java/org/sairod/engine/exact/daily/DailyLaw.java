package org.sairod.engine.exact.daily;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sairod.engine.exact.states.Carrier;
import org.sairod.engine.exact.states.Cells;
import org.sairod.engine.exact.states.KeyLayout;
import org.sairod.model.Compartment;
import org.sairod.model.Dynamics;
import org.sairod.model.Exits;
import org.sairod.model.Flow;
import org.sairod.model.Trait;

/**
 * A step's flows, in an order that keeps most of them away from the newly infected, who multiply
 * the work of every flow that runs while they are held apart.
 *
 * <p>Deaths and admissions leave the same people mixing, so they go <em>before</em> infection, and
 * discharges go <em>after</em> everything. A patient may then be admitted and discharged in one
 * step. To make up for it, so many more are admitted and so many fewer recover at home, which
 * leaves each person's law as it was.
 */
public final class DailyLaw {
  private static final int MOST_POINT_BITS = 14;
  private static final int MOST_CELLS = 26_000;

  final Cells cells;
  final Carrier carrier;
  final int bits;
  final List<Thinning> before = new ArrayList<>();
  final List<Thinning> between = new ArrayList<>();
  final List<Thinning> after = new ArrayList<>();

  /**
   * The compartments of a {@link Grid}, downstream first, so that every flow leads to a lower
   * point.
   */
  private final List<Compartment> axes;

  private final long[] axisFields;
  private final long[] axisUnits;
  private final long pointField;

  private DailyLaw(Cells cells, Carrier carrier, List<Compartment> axes) {
    this.cells = cells;
    this.carrier = carrier;
    this.axes = axes;
    bits = KeyLayout.bits(cells.dynamics());
    KeyLayout keys = cells.layout();
    axisFields = axes.stream().mapToLong(axis -> keys.mask(axis::equals)).toArray();
    axisUnits = axes.stream().mapToLong(keys::unit).toArray();
    pointField = keys.mask(axes::contains);
  }

  /** Empty if the flows cannot be put in that order. */
  public static Optional<DailyLaw> of(Cells cells) {
    Dynamics dynamics = cells.dynamics();
    List<Compartment> infected =
        cells.layout().keyed().stream()
            .filter(each -> each.is(Trait.INFECTED))
            .sorted(Comparator.comparingInt(each -> -dynamics.model().depth(each)))
            .toList();
    List<Compartment> axes = infected.stream().filter(each -> !each.is(Trait.IN_BED)).toList();
    boolean fits =
        cells.end(cells.population()) <= MOST_CELLS
            && axes.size() * KeyLayout.bits(dynamics) <= MOST_POINT_BITS
            && dynamics.contagion().sources().size() == 1
            && infected.stream().noneMatch(each -> each.is(Trait.MIXES) || each.is(Trait.TESTED));
    return cells
        .carrier()
        .filter(carrier -> fits && axes.contains(carrier.ill()))
        .map(carrier -> new DailyLaw(cells, carrier, axes))
        .filter(law -> law.order(infected));
  }

  /** Sorts the flows, and tells whether each has found a place. */
  private boolean order(List<Compartment> infected) {
    double keptInBed = 1;
    double discharged = 0;
    for (Compartment from : infected) {
      Exits exits = cells.dynamics().exits(from);
      if (from.is(Trait.IN_BED)) {
        double recovers = chance(exits, Compartment::isRecovered);
        discharged = Dynamics.share(recovers, exits.stays());
        keptInBed = Dynamics.share(exits.stays(), recovers);
      } else if (exits.asksForBed() > 0) {
        double extra = exits.asksForBed() * discharged / keptInBed;
        // Half is left, so that the difference keeps its digits.
        if (cells.dynamics().beds() < cells.population()
            || !(2 * extra <= chance(exits, Compartment::isRecovered))) {
          return false;
        }
        exits = withExtraAdmissions(exits, extra);
      }
      if (!place(exits)) {
        return false;
      }
    }
    return true;
  }

  private static double chance(Exits exits, Predicate<Compartment> to) {
    return exits.ways().stream()
        .filter(way -> to.test(way.flow().to()))
        .mapToDouble(Exits.Way::chance)
        .sum();
  }

  private static Exits withExtraAdmissions(Exits exits, double extra) {
    double recovers = chance(exits, Compartment::isRecovered);
    List<Exits.Way> ways = new ArrayList<>();
    for (Exits.Way way : exits.ways()) {
      double change =
          way.needsBed()
              ? extra
              : way.flow().to().isRecovered()
                  ? -extra * Dynamics.share(way.chance(), recovers - way.chance())
                  : 0;
      ways.add(new Exits.Way(way.flow(), way.chance() + change, false));
    }
    return new Exits(exits.from(), ways, exits.stays());
  }

  private boolean place(Exits exits) {
    Predicate<Flow> early = flow -> flow.to().is(Trait.DEAD) || flow.to().is(Trait.IN_BED);
    List<Exits.Way> ways =
        exits.ways().stream()
            .filter(way -> way.chance() > 0)
            .sorted(
                Comparator.comparing((Exits.Way way) -> !early.test(way.flow()))
                    .thenComparing(way -> !way.flow().to().is(Trait.OVER)))
            .toList();
    boolean inBed = exits.from().is(Trait.IN_BED);
    for (Thinning each :
        Thinning.of(new Exits(exits.from(), ways, exits.stays()), cells.population())) {
      Compartment to = each.flow().to();
      if (early.test(each.flow())) {
        before.add(each);
      } else if (to.isRecovered() || (!inBed && axes.contains(to))) {
        (inBed ? after : between).add(each);
      } else {
        return false;
      }
    }
    return true;
  }

  int points() {
    return 1 << (bits * axes.size());
  }

  /** What one more person in a compartment adds to a point; 0 if it is no axis. */
  int stride(Compartment compartment) {
    int axis = axes.indexOf(compartment);
    return axis < 0 ? 0 : 1 << (bits * axis);
  }

  int point(long key) {
    int point = 0;
    for (int axis = 0; axis < axisFields.length; axis++) {
      point += cells.layout().people(key & axisFields[axis]) << (bits * axis);
    }
    return point;
  }

  long key(int point) {
    long key = 0;
    for (int axis = 0; axis < axisUnits.length; axis++) {
      key += ((point >> (bits * axis)) & ((1 << bits) - 1)) * axisUnits[axis];
    }
    return key;
  }

  /** The part of a key that stays as it is between the early flows and the late ones. */
  long sheet(long key) {
    return key & ~pointField;
  }
}
