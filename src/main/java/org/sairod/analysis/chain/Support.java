package org.sairod.analysis.chain;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.sairod.model.ConstantRule;
import org.sairod.model.Dynamics;
import org.sairod.model.Parameter;
import org.sairod.model.Policy;
import org.sairod.model.Probabilities;
import org.sairod.model.Sairod;
import org.sairod.model.Scenario;

/**
 * A stand-in law with the same possible moves as a scenario's, none of them unlikely enough to
 * underflow or to round to certainty. What can happen is read from this, never from the real one.
 */
public final class Support {
  private Support() {}

  /** Each compartment's possible ways, staying included, are equally likely. */
  public static Dynamics dynamics(Scenario scenario) {
    Probabilities real = scenario.probabilities();
    Map<Parameter, Double> even = new EnumMap<>(Parameter.class);
    for (List<Parameter> exits : Sairod.MODEL.exitGroups()) {
      long ways = exits.stream().filter(exit -> real.get(exit) > 0).count();
      double each = 1 / (ways + Math.signum(real.stay(exits)));
      exits.forEach(exit -> even.put(exit, real.get(exit) > 0 ? each : 0));
    }
    double gamma = real.get(Parameter.GAMMA);
    even.put(Parameter.GAMMA, gamma == 0 || gamma == 1 ? gamma : 0.5);
    even.put(Parameter.OMEGA, Math.signum(real.get(Parameter.OMEGA)));
    return Dynamics.of(
        scenario.model(), scenario.population(), scenario.beds(), new Probabilities(even));
  }

  /** For the states in which people meet at all, or for those in which they do not. */
  public static Policy policy(Scenario scenario, boolean meeting) {
    return new Policy(new ConstantRule(meeting ? 1 : 0), scenario.tests());
  }
}
