package org.sairod.engine.exact.states;

import java.util.Set;
import java.util.stream.Collectors;
import org.sairod.model.Dynamics;
import org.sairod.model.Model;
import org.sairod.model.Parameter;
import org.sairod.model.Sairod;

/** The shape to which the vector path is tuned: the paper's diagram, with or without its tests. */
public final class PaperShape {
  private static final Set<String> SHAPES =
      Set.of("S>A A>I A>Ra I>R I>D I>O O>D O>R A>Q Q>I Q>R", "S>A A>I A>R I>R I>D I>O O>D O>R");

  /** What one asymptomatic person does who is not found by a test. */
  public record Asymptomatic(double sickens, double recovers, double stays) {}

  private PaperShape() {}

  /** Stops a model with other flows from being solved as if it had these. */
  static void require(Model model) {
    String shape =
        model.flows().stream()
            .map(flow -> flow.from() + ">" + flow.to())
            .collect(Collectors.joining(" "));
    if (!SHAPES.contains(shape)) {
      throw new IllegalArgumentException("The exact engine has no stages for " + shape);
    }
  }

  public static Asymptomatic asymptomatic(Dynamics dynamics) {
    return new Asymptomatic(
        dynamics.chance(Parameter.DELTA),
        dynamics.chance(Parameter.BETA),
        dynamics.exits(Sairod.A).stays());
  }
}
