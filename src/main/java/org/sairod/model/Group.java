package org.sairod.model;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One of a scenario's linked groups.
 *
 * @param scenario the group by itself, with its name, size and start, and all that it takes from
 *     the whole
 * @param own the file keys of the values that it does not take from the whole
 * @param meets by name, the shares of a member's meetings; empty for the own group alone
 * @param readsOwn whether its rules read its own counts, and not those of all groups together
 */
public record Group(
    Scenario scenario, Set<String> own, Map<String, Double> meets, boolean readsOwn) {

  /** A value that a group may have of its own. */
  private record Part<T>(
      String key, Function<Scenario, T> value, BiConsumer<ScenarioBuilder, T> set) {
    void copy(Scenario from, ScenarioBuilder to) {
      set.accept(to, value.apply(from));
    }
  }

  private static final List<Part<?>> PARTS =
      Stream.<Part<?>>concat(
              Stream.of(
                  new Part<>("beds", Scenario::beds, ScenarioBuilder::beds),
                  new Part<>("meetings", Scenario::meetings, ScenarioBuilder::meetings),
                  new Part<>("tests", Scenario::tests, ScenarioBuilder::tests),
                  new Part<>("importation", Scenario::importation, ScenarioBuilder::importation),
                  new Part<>("vaccination", Scenario::vaccination, ScenarioBuilder::vaccination),
                  new Part<>("random", Scenario::random, ScenarioBuilder::random),
                  new Part<>("risk", Scenario::risk, ScenarioBuilder::risk),
                  new Part<>("reporting", Scenario::reporting, ScenarioBuilder::reporting)),
              Parameter.PROBABILITIES.stream().map(Group::chance))
          .toList();

  public Group {
    own = Set.copyOf(own);
    meets = Map.copyOf(meets);
  }

  /** A group that keeps as its own whatever sets it apart from the whole. */
  public static Group of(Scenario scenario, Scenario whole, Map<String, Double> meets) {
    return new Group(
        scenario, differing(scenario, whole).collect(Collectors.toSet()), meets, false);
  }

  /** The keys that {@link #own} may hold. */
  public static List<String> keys() {
    return PARTS.stream().map(Part::key).toList();
  }

  public String name() {
    return scenario.name();
  }

  /** Its name in a formula, such as {@code class_3b}. */
  public String variable() {
    String plain = name().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}0-9]+", "_");
    return plain.matches("[\\p{L}_].*") ? plain : "_" + plain;
  }

  public int population() {
    return scenario.population();
  }

  public double share(String other) {
    return meets.isEmpty() ? (other.equals(name()) ? 1 : 0) : meets.getOrDefault(other, 0.0);
  }

  /**
   * After an edit of this group alone. What it has changed is now its own, unless the whole has
   * that very value.
   */
  public Group edited(Scenario changed, Scenario whole) {
    Set<String> kept = new HashSet<>(own);
    differing(changed, scenario).forEach(kept::remove);
    differing(changed, whole).forEach(kept::add);
    return new Group(changed, kept, meets, readsOwn);
  }

  /** For a change that leaves it the same values of its own. */
  Group withScenario(Scenario changed) {
    return new Group(changed, own, meets, readsOwn);
  }

  public Group withMeets(Map<String, Double> shares) {
    return new Group(scenario, own, shares, readsOwn);
  }

  public Group withReadsOwn(boolean value) {
    return new Group(scenario, own, meets, value);
  }

  /** It then takes these values from the whole. */
  public Group sharing(Collection<String> keys) {
    return new Group(
        scenario,
        own.stream().filter(key -> !keys.contains(key)).collect(Collectors.toSet()),
        meets,
        readsOwn);
  }

  /** With the values of the builder, which it changes, wherever it has none of its own. */
  Group within(ScenarioBuilder whole, int people) {
    PARTS.stream()
        .filter(part -> own.contains(part.key))
        .forEach(part -> part.copy(scenario, whole));
    return withScenario(whole.buildGroup(name(), people, scenario.initial()));
  }

  private static Stream<String> differing(Scenario one, Scenario other) {
    return PARTS.stream()
        .filter(part -> !part.value.apply(one).equals(part.value.apply(other)))
        .map(Part::key);
  }

  private static Part<Optional<Double>> chance(Parameter parameter) {
    return new Part<>(
        parameter.key(),
        scenario -> Optional.ofNullable(scenario.probabilities().given().get(parameter)),
        (builder, value) -> builder.chance(parameter, value));
  }
}
