package org.sairod.io.format;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sairod.io.json.Field;
import org.sairod.io.json.Fields;
import org.sairod.io.json.Keys;
import org.sairod.model.Importation;
import org.sairod.model.Parameter;
import org.sairod.model.Range;
import org.sairod.model.Scenario;
import org.sairod.model.ScenarioBuilder;
import org.sairod.model.Vaccination;

/**
 * Importation, vaccination, the overflow and the random commands, as a file has them. A comparison
 * may give only what differs, or null for none.
 */
final class AdditionsFormat {
  static final List<String> KEYS = List.of("importation", "vaccination", "overflow", "random");
  static final List<Parameter> OVERFLOW_CHANCES =
      List.of(Parameter.OVERFLOW_DIES, Parameter.OVERFLOW_RECOVERS);

  private static final Keys IMPORTATION = Keys.of("chance", "until");
  private static final Keys VACCINATION = Keys.of("efficacy", "coverage");
  private static final Keys OVERFLOW = Keys.of("dies", "recovers");
  private static final List<Parameter> COMMANDS = List.of(Parameter.MEETINGS, Parameter.TESTS);

  private AdditionsFormat() {}

  static void read(
      Fields fields, Scenario base, ScenarioBuilder builder, Map<Parameter, Double> chances) {
    if (fields.has("importation")) {
      builder.importation(
          fields.optional("importation").map(field -> readImportation(field, base.importation())));
    }
    if (fields.has("vaccination")) {
      builder.vaccination(
          fields
              .optional("vaccination")
              .map(field -> readVaccination(field.members(VACCINATION), base.vaccination())));
    }
    if (fields.has("random")) {
      builder.random(
          fields.optional("random").stream()
              .flatMap(
                  field ->
                      field
                          .list("[\"meetings\"]", item -> item.choice(COMMANDS, Parameter::key))
                          .stream())
              .flatMap(Optional::stream)
              .collect(Collectors.toSet()));
    }
    if (fields.has("overflow")) {
      Optional<Fields> overflow = fields.optional("overflow").map(field -> field.members(OVERFLOW));
      for (Parameter exit : OVERFLOW_CHANCES) {
        chances.compute(
            exit,
            (same, old) ->
                overflow
                    .map(
                        given ->
                            member(
                                given,
                                exit.shortName(),
                                Optional.ofNullable(old),
                                AdditionsFormat::chance))
                    .orElse(null));
      }
    }
  }

  static void write(ObjectNode json, Scenario scenario) {
    scenario
        .importation()
        .ifPresent(
            it ->
                json.putObject("importation").put("chance", it.chance()).put("until", it.until()));
    scenario
        .vaccination()
        .ifPresent(
            it ->
                json.putObject("vaccination")
                    .put("efficacy", it.efficacy())
                    .set("coverage", RuleFormat.write(it.coverage())));
    if (Parameter.OVERFLOW_DIES.isIn(scenario)) {
      ObjectNode overflow = json.putObject("overflow");
      OVERFLOW_CHANCES.forEach(exit -> overflow.put(exit.shortName(), exit.valueIn(scenario)));
    }
    if (!scenario.random().isEmpty()) {
      ArrayNode random = json.putArray("random");
      COMMANDS.stream()
          .filter(scenario.random()::contains)
          .forEach(command -> random.add(command.key()));
    }
  }

  private static Importation readImportation(Field field, Optional<Importation> base) {
    Fields given = field.members(IMPORTATION);
    if (field.isObject() && base.isEmpty() && !given.has("until")) {
      given
          .get("until")
          .refuse(
              "it is missing, and without an end everybody is infected at last",
              "Add the step at which importation ends, such as \"until\": 90");
    }
    return new Importation(
        member(given, "chance", base.map(Importation::chance), AdditionsFormat::chance),
        member(
            given,
            "until",
            base.map(Importation::until),
            until -> until.count(Parameter.STEPS.range())));
  }

  private static Vaccination readVaccination(Fields given, Optional<Vaccination> base) {
    return new Vaccination(
        member(given, "efficacy", base.map(Vaccination::efficacy), AdditionsFormat::chance),
        member(
            given,
            "coverage",
            base.map(Vaccination::coverage),
            coverage -> RuleFormat.read(coverage, Range.PROBABILITY)));
  }

  private static <T> T member(
      Fields given, String key, Optional<T> inherited, Function<Field, T> reader) {
    return inherited
        .filter(unused -> !given.has(key))
        .orElseGet(() -> reader.apply(given.get(key)));
  }

  private static double chance(Field field) {
    return field.number(Range.PROBABILITY);
  }
}
