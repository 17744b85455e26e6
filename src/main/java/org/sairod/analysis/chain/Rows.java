package org.sairod.analysis.chain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.ObjDoubleConsumer;
import org.sairod.model.Chances;
import org.sairod.model.Dynamics;
import org.sairod.model.Sairod;
import org.sairod.model.Scenario;
import org.sairod.model.State;
import org.sairod.model.Trait;
import org.sairod.model.TransitionLaw;

/**
 * The rows of {@link TransitionLaw}, by the million. The flows out of A, and those out of I, O and
 * Q, each recur in many rows: they are kept, and convolved in a dense box. A possible successor is
 * never left out, however its chance underflows. For one thread.
 */
public final class Rows {
  private static final int MAX_PLACES = 1 << 23;
  private static final int MAX_PART_COST = 3_000_000;
  private static final int MAX_SUSCEPTIBLE = 1_000_000;
  private static final int MAX_KEPT = 3_000_000;

  /** In {@link #work}'s units: visiting one successor, and getting one from the plain law. */
  private static final long VISIT_WORK = 200;

  private static final long PLAIN_LAW_WORK = 2000;

  private record Part(State people, int tests) {}

  private final Dynamics dynamics;
  private final Dynamics support;
  private final Map<Part, Changes> kept = new HashMap<>();
  private final int[] strides = new int[Changes.WIDTH];
  private final int[] corner = new int[Changes.WIDTH];
  private double[] box = new double[0];
  private int[] filled = new int[0];
  private int filledCount;
  private int keptCount;
  private long work;

  public Rows(Scenario scenario) {
    dynamics = scenario.dynamics();
    support = Support.dynamics(scenario);
  }

  /** Whether the row of {@code from} is small enough to list. The other methods need that. */
  public boolean canList(State from, double meetings, int tests) {
    double found = Math.min(tests, from.a());
    double unseen = dynamics.model().uses(Sairod.RA) ? from.a() : 0;
    double admitted = Math.min(from.i(), dynamics.beds() - from.o());
    double places =
        (from.a() + 1.0)
            * (from.a() + from.i() + from.q() + 1.0)
            * (admitted + from.o() + 1)
            * (from.i() + from.o() + 1.0)
            * (found + from.q() + 1)
            * (unseen + 1);
    return (!infects(from, meetings) || from.s() <= MAX_SUSCEPTIBLE)
        && places <= MAX_PLACES
        && partCost(from, found, admitted) <= MAX_PART_COST;
  }

  /** How many successors {@code from} has. */
  public long size(State from, double meetings, int tests) {
    convolve(from, tests);
    return filledCount * (infects(from, meetings) ? from.s() + 1L : 1);
  }

  /** Visits every successor. The visitor may not use these rows. */
  public void forEach(State from, double meetings, int tests, ObjDoubleConsumer<State> visitor) {
    forEachAbove(from, meetings, tests, () -> 0, visitor);
  }

  /** As {@link #forEach}, without the successors under a floor, which the visitor may raise. */
  public void forEachAbove(
      State from,
      double meetings,
      int tests,
      DoubleSupplier rising,
      ObjDoubleConsumer<State> visitor) {
    convolve(from, tests);
    double g = dynamics.infectionChance(from, meetings);
    double[] infections =
        infects(from, meetings) ? Chances.binomial(from.s(), g, 1 - g) : new double[] {1};
    double likeliest = Arrays.stream(infections).max().orElseThrow();
    int[] to = new int[Changes.WIDTH];
    double floor = rising.getAsDouble();
    for (int index = 0; index < filledCount; index++) {
      double chance = box[filled[index]];
      if (chance * likeliest < floor) {
        continue;
      }
      int r = from.population() - from.s() - decode(filled[index], to);
      for (int k = 0; k < infections.length; k++) {
        if (chance * infections[k] >= floor) {
          visitor.accept(
              new State(from.s() - k, to[0] + k, to[1], r, to[2], to[3], to[4], to[5]),
              Math.max(Double.MIN_NORMAL, chance * infections[k]));
          floor = rising.getAsDouble();
          work += VISIT_WORK;
        }
      }
      work += infections.length;
    }
  }

  /** The work done so far, in multiplications or their like, for callers that keep a budget. */
  public long work() {
    return work;
  }

  /** Whether any number of the susceptible can be infected, or else none. */
  boolean infects(State from, double meetings) {
    return support.infectionChance(from, Math.signum(meetings)) > 0;
  }

  /** About how many combinations the plain law goes through for the two parts of a row. */
  private static double partCost(State from, double found, double admitted) {
    return (pairs(from.a()) * pairs(found))
        + pairs(from.i()) * (from.i() / 3.0 + (admitted + 1) * pairs(from.o()))
        + pairs(from.i() + from.o()) * (admitted + from.o() + 1) * pairs(from.q());
  }

  private static double pairs(double people) {
    return (people + 1) * (people + 2) / 2;
  }

  /** Fills {@code to} with the counts at a place in the box, and returns their sum. */
  private int decode(int place, int[] to) {
    int rest = place;
    int sum = 0;
    for (int part = Changes.WIDTH - 1; part >= 0; part--) {
      to[part] = corner[part] + rest / strides[part];
      rest %= strides[part];
      sum += to[part];
    }
    return sum;
  }

  private void convolve(State from, int tests) {
    int others = tests == 0 ? 0 : from.count(Trait.TESTED) - from.a();
    Changes early = part(new State(others, from.a(), 0, 0, 0, 0, 0, 0), tests);
    Changes late = part(new State(0, 0, from.i(), 0, from.o(), 0, from.q(), 0), 0);
    clearBox(from, early, late);
    int[] earlyPlaces = early.places(strides);
    int[] latePlaces = late.places(strides);
    for (int x = 0; x < earlyPlaces.length; x++) {
      for (int y = 0; y < latePlaces.length; y++) {
        int place = earlyPlaces[x] + latePlaces[y];
        if (box[place] == 0) {
          filled[filledCount++] = place;
        }
        box[place] += Math.max(Double.MIN_NORMAL, early.chances[x] * late.chances[y]);
      }
    }
    work += (long) earlyPlaces.length * latePlaces.length;
  }

  private void clearBox(State from, Changes early, Changes late) {
    for (int index = 0; index < filledCount; index++) {
      box[filled[index]] = 0;
    }
    filledCount = 0;
    int[] counts = Changes.parts(from);
    int places = 1;
    for (int part = 0; part < Changes.WIDTH; part++) {
      int least = early.least[part] + late.least[part];
      corner[part] = counts[part] + least;
      strides[part] = places;
      places *= early.most[part] + late.most[part] - least + 1;
    }
    if (places > box.length) {
      box = new double[Math.max(places, Math.min(MAX_PLACES, 2 * box.length))];
      filled = new int[box.length];
    }
  }

  private Changes part(State people, int tests) {
    if (keptCount > MAX_KEPT) {
      kept.clear();
      keptCount = 0;
    }
    return kept.computeIfAbsent(
        new Part(people, Math.min(tests, people.count(Trait.TESTED))),
        part -> {
          Changes changes =
              new Changes(people, tests, new TransitionLaw(dynamics), new TransitionLaw(support));
          keptCount += changes.chances.length;
          work += PLAIN_LAW_WORK * changes.chances.length;
          return changes;
        });
  }
}
