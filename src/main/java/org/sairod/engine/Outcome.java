package org.sairod.engine;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The answer to a scenario. Counts are of the scenario's N members, whatever they stand for.
 *
 * @param steps one entry for each step from 0 to the scenario's {@code steps}
 */
public record Outcome(Accuracy accuracy, List<Step> steps, SteadyState steady) {

  public Outcome {
    steps = List.copyOf(steps);
  }

  /** How many are in a compartment: the mean, and the 5th and 95th percentiles. */
  public record Spread(Quantity mean, int p5, int p95) {}

  /**
   * The distribution at one step.
   *
   * @param risk the chance that the harm so far has reached the threshold
   * @param bedsFull the chance that O = C
   * @param meetings the mean M chosen at this step
   * @param tests the mean t chosen at this step, before the cap at the undiagnosed
   * @param infections the mean number infected since the step before
   */
  public record Step(
      Quantity risk,
      Quantity bedsFull,
      Quantity meetings,
      Quantity tests,
      Quantity infections,
      Map<ReportedCompartment, Spread> people) {
    public Step {
      // Read for every point of every curve, where an EnumMap is the quicker by far.
      people = Collections.unmodifiableMap(new EnumMap<>(people));
    }

    public Spread of(ReportedCompartment compartment) {
      return Objects.requireNonNull(people.get(compartment));
    }
  }

  /** The chance of at most {@code count} people. */
  public record CdfPoint(int count, Quantity chance) {}

  /**
   * The count that a compartment ends with.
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

  /**
   * The chance that the outbreak's size is from {@code from} to {@code to}. Its size is all who are
   * infected at the start or after it.
   */
  public record SizeBin(int from, int to, Quantity chance) {
    private static final int MOST_BINS = 50;

    /** A bin for 0, and then bins of one round width up to the population. */
    public static List<SizeBin> covering(
        int population, BiFunction<Integer, Integer, Quantity> chance) {
      int width = width(population);
      return IntStream.rangeClosed(0, (population + width - 1) / width)
          .mapToObj(
              bin -> {
                int from = Math.max(0, (bin - 1) * width + 1);
                int to = Math.min(population, bin * width);
                return new SizeBin(from, to, chance.apply(from, to));
              })
          .toList();
    }

    public static int width(int population) {
      int width = 1;
      for (int round = 0; population > width * MOST_BINS; round++) {
        width = round % 3 == 1 ? width / 2 * 5 : width * 2;
      }
      return width;
    }
  }

  /**
   * Where the outbreak ends, however long it takes.
   *
   * @param infections the mean number infected after step 0
   * @param turnedAway the mean number of requests for a bed that are refused; infinite if somebody
   *     may wait for ever
   * @param people the counts of each of {@link ReportedCompartment#FINAL}
   */
  public record SteadyState(
      Quantity risk,
      Quantity infections,
      Quantity turnedAway,
      List<SizeBin> sizes,
      Map<ReportedCompartment, FinalCount> people) {
    public SteadyState {
      sizes = List.copyOf(sizes);
      people = Map.copyOf(people);
    }

    public FinalCount of(ReportedCompartment compartment) {
      return Objects.requireNonNull(people.get(compartment));
    }
  }
}
