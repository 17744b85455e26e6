package org.sairod.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sairod.model.BadInputException;
import org.sairod.model.Group;
import org.sairod.model.Groups;
import org.sairod.model.Parameter;
import org.sairod.model.Probabilities;
import org.sairod.model.Reproduction;
import org.sairod.model.Scaling;
import org.sairod.model.Scenario;
import org.sairod.model.ScenarioBuilder;

/**
 * The group, the disease, the start, the risk and the time shown: all of a scenario but what one
 * might do about it. Options are worth comparing in one setting, so they follow when it changes.
 */
public final class Setting {
  private final Scenario before;
  private final Scenario after;

  private final boolean withOmega;

  private Setting(Scenario before, Scenario after, boolean withOmega) {
    this.withOmega = withOmega;
    this.before = before;
    this.after = after;
  }

  /**
   * The study with {@code edited} as its scenario. Each part of the setting that has changed is
   * carried to the options that shared its old value.
   */
  public static Study carry(Study study, Scenario edited) {
    return carry(study, new Setting(study.scenario(), edited, false));
  }

  /**
   * As {@link #carry}, for an edit in which ω is a part of the disease, as R₀ makes it. Each
   * option's ω moves in proportion.
   */
  public static Study carryWithOmega(Study study, Scenario edited) {
    return carry(study, new Setting(study.scenario(), edited, true));
  }

  private static Study carry(Study study, Setting change) {
    return study
        .withScenario(change.after)
        .withPinnedOptions(
            study.pinnedOptions().stream()
                .map(
                    option -> new PinnedOption(change.carryTo(option.scenario()), option.visible()))
                .toList());
  }

  private Scenario carryTo(Scenario option) {
    Scenario carried = carryValuesTo(option);
    if (!(before.isLinked() || after.isLinked())
        || !option.groups().names().equals(before.groups().names())) {
      return carried;
    }
    if (!before.isLinked()) {
      return option.population() == before.population()
          ? Scaling.split(carried, after.groups())
          : carried;
    }
    return after.isLinked()
        ? carried.toBuilder().groups(carryGroups(option.groups(), carried)).build()
        : lastGroup(option);
  }

  /** The group that is left, as the option has it. */
  private Scenario lastGroup(Scenario option) {
    int left =
        IntStream.range(0, before.groups().size())
            .filter(
                g ->
                    before.parts().get(g).toBuilder()
                        .name(after.name())
                        .notes(after.notes())
                        .build()
                        .equals(after))
            .findFirst()
            .orElse(-1);
    return left < 0
        ? option
        : option.parts().get(left).toBuilder().name(option.name()).notes(option.notes()).build();
  }

  /**
   * Each group's setting follows as a scenario's does. How far they are kept apart, and what their
   * rules read, are options.
   */
  private Groups carryGroups(Groups own, Scenario whole) {
    Groups old = before.groups();
    Groups now = after.groups();
    List<Group> groups = new ArrayList<>();
    for (int g = 0; g < now.size(); g++) {
      Group changed = now.get(g);
      int earlier = old.size() == now.size() ? g : old.indexOf(changed.name());
      if (earlier < 0) {
        groups.add(changed);
        continue;
      }
      Group mine = own.get(earlier);
      Scenario values =
          new Setting(old.get(earlier).scenario(), changed.scenario(), withOmega)
              .carryValuesTo(mine.scenario());
      boolean sameShares =
          mine.meets().equals(old.get(earlier).meets()) || !now.names().equals(old.names());
      groups.add(
          mine.edited(values.toBuilder().name(changed.name()).build(), whole)
              .withMeets(sameShares ? changed.meets() : mine.meets()));
    }
    boolean ownRisk =
        !own.riskIn().equals(old.riskIn())
            && own.riskIn().filter(name -> now.indexOf(name) < 0).isEmpty();
    boolean listedAnew =
        now.apart().isEmpty()
            && own.apart().equals(old.apart())
            && !now.all().stream()
                .map(Group::meets)
                .toList()
                .equals(old.all().stream().map(Group::meets).toList());
    return new Groups(
        groups, listedAnew ? now.apart() : own.apart(), ownRisk ? own.riskIn() : now.riskIn());
  }

  private Scenario carryValuesTo(Scenario option) {
    // A start may need a stage that the disease gains, or hold people in one that it loses.
    Scenario carried =
        before.isLinked() || after.isLinked()
            ? withDisease(option)
            : withGroupAndStart(withDisease(option), follows(option, Scenario::initial));
    carried = with(carried, Scenario::importation, ScenarioBuilder::importation);
    carried = with(carried, Scenario::random, ScenarioBuilder::random);
    carried = with(carried, Scenario::risk, ScenarioBuilder::risk);
    carried = with(carried, Scenario::steps, ScenarioBuilder::steps);
    carried = with(carried, Scenario::stepName, ScenarioBuilder::stepName);
    carried = with(carried, Scenario::reporting, ScenarioBuilder::reporting);
    carried = with(carried, Scenario::startDate, ScenarioBuilder::startDate);
    return withOmega ? withOmega(carried) : carried;
  }

  private Scenario withOmega(Scenario option) {
    double old = Parameter.OMEGA.valueIn(before);
    double now = Parameter.OMEGA.valueIn(after);
    double own = Parameter.OMEGA.valueIn(option);
    return option.with(
        Parameter.OMEGA,
        own == old ? now : old == 0 ? own : Reproduction.inProportion(own, now, old));
  }

  private <T> Scenario with(
      Scenario option,
      Function<Scenario, T> part,
      BiFunction<ScenarioBuilder, T, ScenarioBuilder> set) {
    return follows(option, part)
        ? set.apply(option.toBuilder(), part.apply(after)).build()
        : option;
  }

  private boolean follows(Scenario option, Function<Scenario, ?> part) {
    Object old = part.apply(before);
    return !old.equals(part.apply(after)) && old.equals(part.apply(option));
  }

  /** An option's own start gives way to a smaller group, as the scenario's does. */
  private Scenario withGroupAndStart(Scenario option, boolean sharedStart) {
    // Patients who only lost their beds to the slider have not changed the setting.
    boolean start =
        sharedStart
            && !after
                .initial()
                .equals(before.initial().stream().map(old -> old.withBeds(after.beds())).toList());
    boolean size = follows(option, Scenario::population);
    boolean people = follows(option, Scenario::standsFor);
    if (!start && !size && !people) {
      return option;
    }
    int population = (size ? after : option).population();
    OptionalInt standsFor = (people ? after : option).standsFor();
    return option.toBuilder()
        .population(population)
        .tests(Scaling.stillEverybody(option.tests(), option.population(), population))
        .standsFor(standsFor.orElse(population) < population ? OptionalInt.empty() : standsFor)
        .initial(
            (start ? after : option)
                .initial().stream()
                    .map(
                        each ->
                            each.withBeds(option.beds())
                                .within(population)
                                .skipping(option.probabilities()))
                    .toList())
        .build();
  }

  private Scenario withDisease(Scenario option) {
    if (before.probabilities().equals(after.probabilities())) {
      return option;
    }
    Map<Parameter, Double> chances = new EnumMap<>(option.probabilities().given());
    for (Parameter chance : Parameter.PROBABILITIES) {
      if (!Parameter.LEVERS.contains(chance)
          && follows(
              option,
              scenario -> Optional.ofNullable(scenario.probabilities().given().get(chance)))) {
        chances.compute(chance, (same, old) -> after.probabilities().given().get(chance));
      }
    }
    try {
      Probabilities carried = new Probabilities(option.probabilities().model(), chances);
      return option.toBuilder()
          .probabilities(carried)
          .initial(option.initial().stream().map(start -> start.skipping(carried)).toList())
          .build();
    } catch (BadInputException overOne) {
      // Its own exits leave no room. It keeps its disease, and the legend says that it differs.
      return option;
    }
  }
}
