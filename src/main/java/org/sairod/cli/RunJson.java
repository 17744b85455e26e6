package org.sairod.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import org.sairod.engine.Accuracy;
import org.sairod.engine.Group;
import org.sairod.engine.Outcome;
import org.sairod.engine.Outcome.CdfPoint;
import org.sairod.engine.Outcome.Step;
import org.sairod.engine.Quantity;
import org.sairod.io.JsonText;
import org.sairod.model.Scenario;

/** An outcome as {@code run --json} prints it. Each simulated value has its interval beside it. */
final class RunJson {
  private RunJson() {}

  static ObjectNode of(Scenario scenario, Outcome outcome) {
    ObjectNode json = JsonResults.putAccuracy(JsonText.object(), outcome.accuracy());
    if (scenario.peoplePerMember() > 1) {
      json.put("peoplePerMember", scenario.peoplePerMember());
    }
    ObjectNode steps = json.putObject("steps");
    ObjectNode end = json.putObject("final").put("risk", outcome.steady().risk().value());
    putCurves(outcome, steps, end, "", (list, quantity) -> list.add(quantity.value()));
    if (scenario.population() > Outcome.FinalCount.FULL_UP_TO) {
      ObjectNode counts = end.putObject("cdfCounts");
      for (Group group : Group.FINAL) {
        ArrayNode list = counts.putArray(group.key());
        outcome.steady().of(group).cdf().forEach(point -> list.add(point.count()));
      }
    }
    if (outcome.accuracy() instanceof Accuracy.Simulated) {
      JsonResults.addInterval(end.putArray("riskInterval"), outcome.steady().risk());
      putCurves(
          outcome,
          steps,
          end,
          "Interval",
          (list, quantity) -> JsonResults.addInterval(list.addArray(), quantity));
    }
    return json;
  }

  /** Adds a quantity's value, or its interval, to a list. */
  private interface Part {
    void add(ArrayNode list, Quantity quantity);

    default <T> void addAll(ArrayNode list, List<T> items, Function<T, Quantity> quantity) {
      items.forEach(item -> add(list, quantity.apply(item)));
    }
  }

  private static void putCurves(
      Outcome outcome, ObjectNode steps, ObjectNode end, String suffix, Part part) {
    part.addAll(steps.putArray("risk" + suffix), outcome.steps(), Step::risk);
    part.addAll(steps.putArray("meanMeetings" + suffix), outcome.steps(), Step::meetings);
    ObjectNode means = steps.putObject("mean" + suffix);
    for (Group group : Group.values()) {
      part.addAll(means.putArray(group.key()), outcome.steps(), step -> step.of(group).mean());
    }
    ObjectNode cdfs = end.putObject("cdf" + suffix);
    for (Group group : Group.FINAL) {
      part.addAll(cdfs.putArray(group.key()), outcome.steady().of(group).cdf(), CdfPoint::chance);
    }
  }
}
