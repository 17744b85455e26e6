package org.sairod.engine.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sairod.model.Compartment;
import org.sairod.model.Dynamics;
import org.sairod.model.Exits;
import org.sairod.model.Flow;
import org.sairod.model.Model;
import org.sairod.model.Parameter;
import org.sairod.model.Trait;

/**
 * One way out of a compartment as a sampler takes it: a thinning of those who took no earlier one.
 *
 * @param from a compartment's index, as {@code to} is
 * @param stream its number among the flows, which is the same in every scenario
 * @param afterTests whether tests take their positives out just before it
 */
record Way(
    int from, int to, FixedChanceBinomial taken, int stream, boolean toBed, boolean afterTests) {

  /**
   * All of them, downstream first, so that nobody moves twice. While no bed is free, those who
   * would only wait for one do not move.
   */
  static Way[] of(Dynamics dynamics, Model declared, boolean bedFree) {
    Model model = dynamics.model();
    Optional<Compartment> tested = model.only(Flow.Kind.DETECTION).map(Flow::from);
    List<Map.Entry<Compartment, Parameter>> streams =
        declared.flows().stream()
            .filter(flow -> flow.isExit() || flow.kind() == Flow.Kind.QUEUE)
            .map(Way::identity)
            .toList();
    List<Way> all = new ArrayList<>();
    for (Exits exits :
        dynamics.exits().stream()
            .sorted(Comparator.comparingInt(each -> -model.depth(each.from())))
            .toList()) {
      // Without tests the recovered are diagnosed, and the order must be the same with and without.
      List<Exits.Way> ways =
          exits.ways().stream()
              .sorted(
                  Comparator.comparing(Exits.Way::needsBed)
                      .thenComparing(Exits.Way::staysUndiagnosed)
                      .thenComparing(way -> way.flow().to().is(Trait.OVER)))
              .toList();
      Exits ordered = new Exits(exits.from(), ways, exits.stays());
      boolean untested = tested.equals(Optional.of(exits.from()));
      for (int index = 0; index < ways.size(); index++) {
        Exits.Way way = ways.get(index);
        boolean tests = untested && way.staysUndiagnosed();
        untested &= !tests;
        double chance =
            bedFree || !way.waits() ? Dynamics.share(way.chance(), ordered.after(index)) : 0;
        if (chance > 0 || tests) {
          all.add(
              new Way(
                  exits.from().index(),
                  way.flow().to().index(),
                  new FixedChanceBinomial(chance),
                  streams.indexOf(identity(way.flow())),
                  way.needsBed(),
                  tests));
        }
      }
      if (untested) {
        all.add(
            new Way(
                exits.from().index(),
                exits.from().index(),
                new FixedChanceBinomial(0),
                0,
                false,
                true));
      }
    }
    return all.toArray(Way[]::new);
  }

  /** A flow's end depends on the part of the model that is in use, and these do not. */
  private static Map.Entry<Compartment, Parameter> identity(Flow flow) {
    return Map.entry(flow.from(), flow.chance());
  }
}
