package org.sairod.ui.inputs;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sairod.model.ConstantRule;
import org.sairod.model.Importation;
import org.sairod.model.Parameter;
import org.sairod.model.Probabilities;
import org.sairod.model.Risk;
import org.sairod.model.Rule;
import org.sairod.model.Scenario;
import org.sairod.model.ScenarioBuilder;
import org.sairod.model.Start;
import org.sairod.model.Vaccination;
import org.sairod.ui.inputs.rules.Rules;
import org.sairod.ui.session.Session;

/** What the side panel's controls do to the session. */
final class InputsModel {

  /**
   * A run of changes to one parameter. Each is made to the scenario from before the run, so that
   * whatever gave way comes back when the slider does.
   */
  private record Streak(Parameter parameter, Scenario base, Adjustment latest) {}

  private final Session session;
  private final Map<Parameter, Map<Rules.Kind, Rule>> setAside = new EnumMap<>(Parameter.class);
  private @Nullable Streak streak;

  InputsModel(Session session) {
    this.session = session;
    session.loads().subscribe((old, now) -> setAside.clear());
  }

  Session session() {
    return session;
  }

  Scenario scenario() {
    return session.study().get().scenario();
  }

  void set(Parameter parameter, double value) {
    Scenario base = streakOf(parameter).map(Streak::base).orElseGet(this::scenario);
    Adjustment adjustment = Adjustment.of(base, parameter, value);
    streak = new Streak(parameter, base, adjustment);
    session.editScenario(editName(parameter), old -> adjustment.scenario());
  }

  /** What to say under a parameter's slider, or nothing. */
  String note(Parameter parameter) {
    if (followsRule(parameter)) {
      return "Rule: "
          + scenario().inOwnWords(Rules.of(scenario(), parameter).describe())
          + ". The slider moves its highest value.";
    }
    return streakOf(parameter).map(run -> run.latest().note()).orElse("");
  }

  /** Whether the parameter is a command under a rule that is not constant. */
  boolean followsRule(Parameter parameter) {
    return (parameter == Parameter.MEETINGS || parameter == Parameter.TESTS)
        && !(Rules.of(scenario(), parameter) instanceof ConstantRule);
  }

  void setRule(Parameter command, Rule rule) {
    session.editScenario("rule for " + command.key(), old -> Rules.with(old, command, rule));
  }

  /** Changes the kind of rule. Going back to a kind brings back the rule that it had. */
  void setKind(Parameter command, Rules.Kind kind) {
    Rule old = Rules.of(scenario(), command);
    Map<Rules.Kind, Rule> earlier =
        setAside.computeIfAbsent(command, unused -> new EnumMap<>(Rules.Kind.class));
    earlier.put(Rules.Kind.of(old), old);
    setRule(
        command,
        earlier.getOrDefault(
            kind,
            Rules.starter(
                kind,
                command,
                command == Parameter.TESTS && kind == Rules.Kind.CYCLE
                    ? scenario().population()
                    : old.max())));
  }

  void setRandom(Parameter command, boolean random) {
    Set<Parameter> commands = new HashSet<>(scenario().random());
    commands.removeIf(command::equals);
    if (random) {
      commands.add(command);
    }
    session.editScenario(
        "random " + command.key(), old -> old.toBuilder().random(commands).build());
  }

  void setImportation(Optional<Importation> importation) {
    session.editScenario(
        "infection from outside", old -> old.toBuilder().importation(importation).build());
  }

  void setVaccination(Optional<Vaccination> vaccination) {
    session.editScenario("vaccination", old -> old.toBuilder().vaccination(vaccination).build());
  }

  void setStarts(List<Start> starts) {
    session.editScenario("starting states", old -> old.toBuilder().initial(starts).build());
  }

  void setRisk(Risk risk) {
    session.editScenario("risk", old -> old.toBuilder().risk(risk).build());
  }

  void setStandsFor(OptionalInt people) {
    session.editScenario("people stood for", old -> old.toBuilder().standsFor(people).build());
  }

  boolean quarantineFollowsDefaults() {
    return Collections.disjoint(
        scenario().probabilities().given().keySet(), List.of(Parameter.IOTA, Parameter.UPSILON));
  }

  void setQuarantineFollowsDefaults(boolean follows) {
    Probabilities old = scenario().probabilities();
    Probabilities changed =
        follows
            ? old.withDefaults(Parameter.IOTA, Parameter.UPSILON)
            : old.with(
                Map.of(
                    Parameter.IOTA, old.get(Parameter.IOTA),
                    Parameter.UPSILON, old.get(Parameter.UPSILON)));
    session.editScenario("quarantine", now -> now.toBuilder().probabilities(changed).build());
  }

  /** One keystroke's change to a text. A run of them is undone together. */
  void type(String name, UnaryOperator<ScenarioBuilder> change) {
    session.typeInScenario(name, old -> change.apply(old.toBuilder()).build());
  }

  private Optional<Streak> streakOf(Parameter parameter) {
    return Optional.ofNullable(streak)
        .filter(run -> run.parameter() == parameter && run.latest().scenario().equals(scenario()));
  }

  private String editName(Parameter parameter) {
    return parameter.label(scenario()).toLowerCase(Locale.ROOT);
  }
}
