package org.sairod.engine.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sairod.engine.Monitor;
import org.sairod.engine.Outcome;
import org.sairod.engine.Quantity;
import org.sairod.engine.ReportedCompartment;
import org.sairod.engine.SolveOptions;
import org.sairod.engine.solve.Solver;
import org.sairod.io.format.StudyJson;
import org.sairod.model.Scenario;

/** Every value that was computed independently of this product. */
class ReferenceTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TestFactory
  List<DynamicTest> smallGroups() throws IOException {
    return cases("small", 1e-11, 1e-9);
  }

  @TestFactory
  List<DynamicTest> largeGroups() throws IOException {
    return cases("large", 1e-6, 1e-6);
  }

  private static List<DynamicTest> cases(String file, double tolerance, double allowed)
      throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (JsonNode entry :
        JSON.readTree(ReferenceTest.class.getResourceAsStream("/reference/" + file + ".json"))) {
      Scenario scenario = StudyJson.read(entry.get("scenario").toString()).scenario();
      tests.add(
          DynamicTest.dynamicTest(
              scenario.name(),
              () -> {
                Outcome outcome =
                    Solver.solve(scenario, SolveOptions.exact(tolerance), Monitor.NONE);
                assertMatches("", entry.get("expected"), inReferenceShape(outcome), allowed);
              }));
    }
    return tests;
  }

  private static void assertMatches(
      String path, JsonNode expected, JsonNode found, double allowed) {
    if (expected.isNumber()) {
      assertThat(found.isNumber()).as(path).isTrue();
      assertThat(found.asDouble()).as(path).isCloseTo(expected.asDouble(), within(allowed));
    } else if (expected.isArray()) {
      assertThat(found.size()).as(path).isEqualTo(expected.size());
      for (int k = 0; k < expected.size(); k++) {
        assertMatches(path + "/" + k, expected.get(k), found.get(k), allowed);
      }
    } else {
      expected
          .properties()
          .forEach(
              member ->
                  assertMatches(
                      path + "/" + member.getKey(),
                      member.getValue(),
                      found.path(member.getKey()),
                      allowed));
    }
  }

  private static JsonNode inReferenceShape(Outcome outcome) {
    Function<Function<Outcome.Step, Quantity>, List<Double>> curve =
        figure -> outcome.steps().stream().map(figure).map(Quantity::value).toList();
    Map<String, List<Double>> means = new HashMap<>();
    for (ReportedCompartment group : ReportedCompartment.values()) {
      means.put(group.key(), curve.apply(step -> step.of(group).mean()));
    }
    Map<String, List<Double>> cdfs = new HashMap<>();
    outcome
        .steady()
        .people()
        .forEach(
            (group, count) ->
                cdfs.put(
                    group.key(),
                    count.cdf().stream().map(point -> point.chance().value()).toList()));
    return JSON.valueToTree(
        Map.of(
            "steps",
                Map.of(
                    "risk",
                    curve.apply(Outcome.Step::risk),
                    "meanMeetings",
                    curve.apply(Outcome.Step::meetings),
                    "mean",
                    means),
            "final", Map.of("risk", outcome.steady().risk().value(), "cdf", cdfs)));
  }
}
