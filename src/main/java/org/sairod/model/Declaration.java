package org.sairod.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Names a model's compartments, and then its flows. */
public final class Declaration {
  private final List<Compartment> compartments = new ArrayList<>();

  public Compartment compartment(String symbol, String label, String meaning, Trait... traits) {
    Compartment made = new Compartment(compartments.size(), symbol, label, meaning, Set.of(traits));
    compartments.add(made);
    return made;
  }

  /**
   * The model with these flows.
   *
   * @throws IllegalArgumentException if the law would not be defined for them
   */
  public Model flows(Flow... flows) {
    for (Flow flow : flows) {
      List<Flow> others = Stream.of(flows).filter(other -> !other.equals(flow)).toList();
      require(
          flow.kind() == Flow.Kind.PROGRESSION
              || others.stream().noneMatch(other -> other.kind() == flow.kind()),
          flow,
          "is not the only one of its kind");
      require(
          flow.kind() != Flow.Kind.INFECTION
              || others.stream().noneMatch(other -> other.from() == flow.from()),
          flow,
          "is not the only way out of its compartment");
      require(
          flow.kind() != Flow.Kind.ADMISSION
              || others.stream().noneMatch(other -> other.to() == flow.to()),
          flow,
          "is not the only way into a bed");
      require(
          flow.kind() != Flow.Kind.DETECTION
              || (flow.from().is(Trait.TESTED)
                  && others.stream().anyMatch(other -> other.from() == flow.from())
                  && others.stream()
                      .noneMatch(
                          other ->
                              other.from() == flow.from() && other.kind() == Flow.Kind.ADMISSION)),
          flow,
          "must leave a compartment that is tested, has an exit, and asks for no beds");
    }
    return new Model(compartments, compartments, List.of(flows));
  }

  private static void require(boolean holds, Flow flow, String fault) {
    if (!holds) {
      throw new IllegalArgumentException(flow + " " + fault);
    }
  }
}
