package org.sairod.analysis.policy.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sairod.analysis.policy.problem.Tradeoff;

/**
 * Picks the changes to a table that bring its risk to the cap for the least cost, supposing that
 * their effects add up. That is exact within a step, and nearly so across steps.
 */
final class Knapsack {
  /** Bundles whose risks differ by less than one of these parts of the range are rivals. */
  private static final int SLOTS = 4001;

  private static final int MOST_PLACES = 300;

  /** Some changes, as a list that shares its tail with others. */
  private record Bundle(@Nullable TableChange last, @Nullable Bundle rest, double cost, double risk)
      implements Tradeoff {}

  private final double price;
  private final double largest;
  private final double range;

  /** For each step and observation, its changes, of which at most one may be taken. */
  private final List<List<TableChange>> places = new ArrayList<>();

  /**
   * Starts empty.
   *
   * @param price the price of risk at which the table is nearly the best
   * @param largest the most that one change may move the risk
   */
  Knapsack(double price, double largest) {
    this.price = price;
    this.largest = largest;
    range = 2 * largest;
  }

  /** Hears of the changes at one step and observation. */
  void offer(List<TableChange> changes) {
    List<TableChange> useful =
        changes.stream()
            .filter(change -> Math.abs(change.risk()) <= largest)
            .filter(change -> Math.abs(change.risk()) >= range / SLOTS)
            .toList();
    if (!useful.isEmpty()) {
      places.add(useful);
    }
  }

  /** The cheapest bundle that adds at most {@code room} to the risk, or else the safest one. */
  List<TableChange> pack(double room) {
    @Nullable Bundle[] best = new Bundle[SLOTS];
    best[SLOTS / 2] = new Bundle(null, null, 0, 0);
    List<List<TableChange>> promising =
        places.stream().sorted(Comparator.comparingDouble(this::waste)).limit(MOST_PLACES).toList();
    for (List<TableChange> place : promising) {
      for (Bundle bundle : best.clone()) {
        for (int index = 0; bundle != null && index < place.size(); index++) {
          extend(best, bundle, place.get(index));
        }
      }
    }
    List<Bundle> bundles =
        Arrays.stream(best).filter(Objects::nonNull).map(Objects::requireNonNull).toList();
    List<TableChange> changes = new ArrayList<>();
    Bundle bundle = Tradeoff.cheapestWithin(bundles, room).orElse(bundles.get(0));
    for (; bundle != null && bundle.last() != null; bundle = bundle.rest()) {
      changes.add(bundle.last());
    }
    return changes;
  }

  private void extend(@Nullable Bundle[] best, Bundle bundle, TableChange change) {
    double cost = bundle.cost() + change.cost();
    double risk = bundle.risk() + change.risk();
    int slot = SLOTS / 2 + (int) Math.round(risk / range * (SLOTS / 2.0));
    if (slot >= 0 && slot < SLOTS) {
      Bundle rival = best[slot];
      if (rival == null || cost + price * risk < rival.penalty(price)) {
        best[slot] = new Bundle(change, bundle, cost, risk);
      }
    }
  }

  /** How much worse than the price the place's best change trades, for each unit of risk. */
  private double waste(List<TableChange> place) {
    return place.stream()
        .mapToDouble(change -> change.penalty(price) / Math.abs(change.risk()))
        .min()
        .orElseThrow();
  }
}
