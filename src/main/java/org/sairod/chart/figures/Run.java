package org.sairod.chart.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sairod.analysis.Study;
import org.sairod.analysis.Variant;
import org.sairod.chart.Inputs;
import org.sairod.chart.Pen;
import org.sairod.engine.Outcome;
import org.sairod.model.AdaptiveRule;
import org.sairod.model.Parameter;
import org.sairod.model.Scenario;

/** A solved scenario, with the name and the pen that it has on every chart. */
public record Run(String name, Pen pen, Scenario scenario, Outcome outcome) {
  private static final String CURRENT = "Current";
  private static final int LONGEST_SUMMARY = 26;

  /** The study's own scenario. */
  public static Run current(Study study, Outcome outcome) {
    return new Run(currentName(study), Pen.of(0), study.scenario(), outcome);
  }

  /** A variant, whose pen stays the same when others are hidden. */
  public static Run pinned(Study study, int index, Outcome outcome) {
    Variant variant = study.variants().get(index);
    String name = variant.name().isBlank() ? "Variant" : variant.name();
    boolean taken =
        name.equals(currentName(study))
            || variant.name().isBlank()
            || study.variants().subList(0, index).stream().anyMatch(v -> v.name().equals(name));
    return new Run(
        taken ? name + " (" + (index + 1) + ")" : name,
        Pen.of(index + 1),
        variant.scenario(),
        outcome);
  }

  /**
   * A name of its own would stop being true at the first move of a slider, so the current scenario
   * goes by the inputs that set it apart, where those are few.
   */
  private static String currentName(Study study) {
    List<Scenario> all = new ArrayList<>(List.of(study.scenario()));
    study.variants().stream().filter(Variant::visible).map(Variant::scenario).forEach(all::add);
    String summary =
        Inputs.differing(all).stream()
            .map(input -> brief(input, study.scenario()))
            .collect(Collectors.joining(", "));
    return summary.isEmpty() || summary.length() > LONGEST_SUMMARY
        ? CURRENT
        : CURRENT + ": " + summary;
  }

  private static String brief(Inputs.Input input, Scenario scenario) {
    if (input.symbol().equals(Parameter.MEETINGS.symbol())
        && scenario.meetings() instanceof AdaptiveRule rule) {
      return rule.signal().key() + " rule";
    }
    String value = input.values().get(0);
    if (value.contains("=")) {
      return value;
    }
    return input.symbol().isEmpty() ? input.label() + " " + value : input.symbol() + "=" + value;
  }
}
