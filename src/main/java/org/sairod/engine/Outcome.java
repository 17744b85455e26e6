package org.sairod.engine;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The answer to a scenario. Counts are of the scenario's N members, whatever they stand for.
 *
 * @param steps one entry for each step from 0 to the scenario's {@code steps}
 */
public record Outcome(Accuracy accuracy, List<Step> steps, SteadyState steady) {

  public Outcome {
    steps = List.copyOf(steps);
  }

  /** How many are in a group: the mean, and the 5th and 95th percentiles. */
  public record Spread(Quantity mean, int p5, int p95) {}

  /**
   * The distribution at one step.
   *
   * @param risk the chance that the deaths so far have reached the threshold
   * @param bedsFull the chance that O = C
   * @param meetings the mean M chosen at this step
   * @param tests the mean t chosen at this step, before the cap at the undiagnosed
   */
  public record Step(
      Quantity risk,
      Quantity bedsFull,
      Quantity meetings,
      Quantity tests,
      Map<Group, Spread> people) {
    public Step {
      // Read for every point of every curve, where an EnumMap is the quicker by far.
      people = Collections.unmodifiableMap(new EnumMap<>(people));
    }

    public Spread of(Group group) {
      return Objects.requireNonNull(people.get(group));
    }
  }

  /** The chance of at most {@code count} people. */
  public record CdfPoint(int count, Quantity chance) {}

  /**
   * The count that a group ends with.
   *
   * @param cdf a point for each count from 0 to N; above N = 1,000, for about a thousand counts
   *     from 0 to N, placed where the chance is
   */
  public record FinalCount(Quantity mean, List<CdfPoint> cdf) {
    /** The largest population whose CDFs have every count. */
    public static final int FULL_UP_TO = 1000;

    public FinalCount {
      cdf = List.copyOf(cdf);
    }
  }

  /** Where the outbreak ends, however long it takes, for each of {@link Group#FINAL}. */
  public record SteadyState(Quantity risk, Map<Group, FinalCount> people) {
    public SteadyState {
      people = Map.copyOf(people);
    }

    public FinalCount of(Group group) {
      return Objects.requireNonNull(people.get(group));
    }
  }
}
