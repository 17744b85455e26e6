package org.sairod.analysis.sweep;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.sairod.analysis.Metric;
import org.sairod.engine.Accuracy;
import org.sairod.engine.Outcome;
import org.sairod.engine.Quantity;
import org.sairod.model.BadInputException;
import org.sairod.model.Fault;
import org.sairod.model.Scenario;

/** What is known of one changed scenario. */
public sealed interface Trial {

  /** Not solved yet. */
  record Pending() implements Trial {}

  /** No such scenario exists, or it cannot be solved in the way that was asked. */
  record Invalid(String reason) implements Trial {
    static Invalid of(BadInputException refusal) {
      return new Invalid(
          refusal.faults().stream().map(Fault::message).collect(Collectors.joining(" ")));
    }
  }

  /** Every headline figure, so that another can be shown without solving again. */
  record Solved(Accuracy accuracy, Map<Metric, Quantity> figures) implements Trial {
    public Solved {
      figures = Map.copyOf(figures);
    }

    static Solved of(Scenario scenario, Outcome outcome) {
      Map<Metric, Quantity> figures = new EnumMap<>(Metric.class);
      for (Metric metric : Metric.values()) {
        figures.put(metric, metric.of(scenario, outcome));
      }
      return new Solved(outcome.accuracy(), figures);
    }

    public Quantity get(Metric metric) {
      return Objects.requireNonNull(figures.get(metric));
    }
  }

  default boolean isPending() {
    return this instanceof Pending;
  }

  /** How each of the solved ones was found. */
  static List<Accuracy> accuracies(List<Trial> trials) {
    return trials.stream()
        .filter(Solved.class::isInstance)
        .map(trial -> ((Solved) trial).accuracy())
        .toList();
  }
}
