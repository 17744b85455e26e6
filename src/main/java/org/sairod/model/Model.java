package org.sairod.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * Compartments and the flows between them: a whole declaration, or the part that a scenario uses.
 */
public final class Model {
  private final List<Compartment> declared;
  private final List<Compartment> compartments;
  private final List<Flow> flows;

  /** By trait, the indices of the compartments that have it. Samplers add them up at every step. */
  private final int[][] byTrait;

  private final int[] depths;
  private final Model withoutTests;

  Model(List<Compartment> declared, List<Compartment> compartments, List<Flow> flows) {
    this.declared = List.copyOf(declared);
    this.compartments = List.copyOf(compartments);
    this.flows = List.copyOf(flows);
    byTrait =
        Stream.of(Trait.values())
            .map(
                trait ->
                    declared.stream()
                        .filter(each -> each.is(trait))
                        .mapToInt(Compartment::index)
                        .toArray())
            .toArray(int[][]::new);
    depths = longestWays();
    withoutTests = only(Flow.Kind.DETECTION).map(this::without).orElse(this);
  }

  public List<Compartment> compartments() {
    return compartments;
  }

  public List<Compartment> thatAre(Trait trait) {
    return compartments.stream().filter(each -> each.is(trait)).toList();
  }

  public boolean uses(Compartment compartment) {
    return compartments.contains(compartment);
  }

  /** The first compartment, which holds everybody whom a start does not place. */
  public Compartment unplaced() {
    return compartments.get(0);
  }

  /** The others, in the order of their weight in an outbreak: the infected, then those who mix. */
  public List<Compartment> placed() {
    return compartments.stream()
        .skip(1)
        .sorted(
            Comparator.comparing((Compartment each) -> !each.is(Trait.INFECTED))
                .thenComparing(each -> !each.is(Trait.INFECTED) && !each.is(Trait.MIXES)))
        .toList();
  }

  public List<Flow> flows() {
    return flows;
  }

  /** The flow of a kind that a model has at most one of. */
  public Optional<Flow> only(Flow.Kind kind) {
    return flows.stream().filter(flow -> flow.kind() == kind).findFirst();
  }

  public List<Flow> exits(Compartment from) {
    return flows.stream().filter(flow -> flow.isExit() && flow.from() == from).toList();
  }

  /** For each compartment with exits, their chances in the order of a file. */
  public List<List<Parameter>> exitGroups() {
    return compartments.stream()
        .map(from -> exits(from).stream().map(Flow::chance).sorted().toList())
        .filter(group -> !group.isEmpty())
        .toList();
  }

  public boolean hasTests() {
    return withoutTests != this;
  }

  /** What is left to count when nobody is tested, or has been found before. */
  public Model withoutTests() {
    return withoutTests;
  }

  /** The part that is needed for these starts, with or without tests. */
  public Model partFor(boolean tested, List<State> starts) {
    return tested
            || starts.stream()
                .anyMatch(start -> withoutTests.counted(start).population() < start.population())
        ? this
        : withoutTests;
  }

  /** The state with these counts. */
  public State state(ToIntFunction<Compartment> count) {
    int[] counts = new int[declared.size()];
    for (int index = 0; index < counts.length; index++) {
      counts[index] = count.applyAsInt(declared.get(index));
    }
    return new State(this, counts);
  }

  /** Counts of nobody, to be filled in. */
  public MutableCounts emptyCounts() {
    return new MutableCounts(this, new int[declared.size()]);
  }

  /** A state of the whole declaration, in this part's compartments. */
  public State counted(State whole) {
    int[] counts = new int[declared.size()];
    for (Compartment each : declared) {
      countedIn(each, compartments).ifPresent(place -> counts[place.index()] += whole.count(each));
    }
    return new State(this, counts);
  }

  @SuppressWarnings("EnumOrdinal") // The array was made from Trait.values().
  int sum(Trait trait, int[] counts) {
    int sum = 0;
    for (int index : byTrait[trait.ordinal()]) {
      sum += counts[index];
    }
    return sum;
  }

  long depth(int[] counts) {
    long depth = 0;
    for (int index = 0; index < counts.length; index++) {
      depth += (long) depths[index] * counts[index];
    }
    return depth;
  }

  /** Drops what only a test leads to, and merges the ends that only a test tells apart. */
  private Model without(Flow detection) {
    List<Flow> rest = flows.stream().filter(flow -> !flow.equals(detection)).toList();
    List<Compartment> kept =
        compartments.stream()
            .filter(
                each -> each != detection.to() || rest.stream().anyMatch(flow -> flow.to() == each))
            .filter(each -> !exits(each).isEmpty() || diagnosedTwin(each, compartments).isEmpty())
            .toList();
    return new Model(
        declared,
        kept,
        rest.stream()
            .filter(flow -> kept.contains(flow.from()))
            .map(
                flow ->
                    new Flow(
                        flow.kind(),
                        flow.from(),
                        countedIn(flow.to(), kept).orElseThrow(),
                        flow.chance()))
            .toList());
  }

  private Optional<Compartment> countedIn(Compartment compartment, List<Compartment> kept) {
    return kept.contains(compartment) ? Optional.of(compartment) : diagnosedTwin(compartment, kept);
  }

  /** Where the recovered are who differ from these only in that tests pass them by. */
  private Optional<Compartment> diagnosedTwin(Compartment tested, List<Compartment> among) {
    return among.stream()
        .filter(other -> tested.is(Trait.TESTED) && other.is(Trait.OVER) && exits(other).isEmpty())
        .filter(
            other ->
                Stream.of(Trait.values())
                    .allMatch(
                        trait -> other.is(trait) == (trait != Trait.TESTED && tested.is(trait))))
        .findFirst();
  }

  /** The most moves that lead to each compartment. */
  private int[] longestWays() {
    int[] longest = new int[declared.size()];
    for (int round = 0; round < longest.length; round++) {
      for (Flow flow : flows) {
        longest[flow.to().index()] =
            Math.max(longest[flow.to().index()], longest[flow.from().index()] + 1);
      }
    }
    if (Arrays.stream(longest).anyMatch(moves -> moves >= longest.length)) {
      throw new IllegalArgumentException("The flows form a cycle, so an outbreak need not end");
    }
    return longest;
  }
}
