package org.sairod.analysis.logic;

import java.util.List;
import org.sairod.model.Numbers;
import org.sairod.model.State;

/**
 * A run that settles a formula one way, from step 0 to the step at which that shows.
 *
 * @param satisfies whether the formula is true on it
 * @param staysForEver whether that shows only because the last state is never left
 * @param logChance the natural logarithm of this very run's chance; NaN if it was simulated
 */
public record Witness(
    List<State> run, boolean satisfies, boolean staysForEver, Kind kind, double logChance) {

  /** What is known of the run among those that show the same. */
  public enum Kind {
    LIKELIEST("The most likely run"),
    /** The search met its limit before it had ruled out every other. */
    LIKELIEST_FOUND("The most likely run found"),
    SIMULATED("A simulated run");

    private final String label;

    Kind(String label) {
      this.label = label;
    }
  }

  public Witness {
    run = List.copyOf(run);
  }

  /** Such as "The most likely run on which the formula is true". */
  public String title() {
    return kind.label + " on which the formula is " + satisfies;
  }

  /** Its chance and how it ends, as sentences. */
  public String detail() {
    String chance =
        kind == Kind.SIMULATED
            ? "It is one example, and need not be the most likely."
            : "The chance of exactly this run is " + chanceText() + ".";
    return staysForEver ? chance + " Its last state lasts for ever." : chance;
  }

  private String chanceText() {
    return Math.exp(logChance) > Double.MIN_NORMAL
        ? Numbers.significant(Math.exp(logChance), 3)
        : "about 1e" + Math.round(logChance / Math.log(10));
  }
}
