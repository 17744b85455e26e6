package org.sairod.model;

import java.util.ArrayList;
import java.util.List;
import org.sairod.text.Numbers;

/**
 * An all-or-nothing vaccine.
 *
 * @param efficacy the share of the vaccinated whom it protects
 * @param coverage the share vaccinated by each step: a constant, or a schedule that never falls
 */
public record Vaccination(double efficacy, Rule coverage) {
  /** The share of those who would be susceptible that is protected at this step. */
  public double protectedAt(int step) {
    return efficacy * coverage.valueAt(step);
  }

  /** The chance that somebody who is still susceptible is protected in the move from this step. */
  double chanceAt(int step) {
    double gain = efficacy * (coverage.valueAt(step + 1) - coverage.valueAt(step));
    return Dynamics.share(gain, 1 - protectedAt(step + 1));
  }

  /** With this coverage in the end. A campaign keeps its pace, in proportion. */
  public Vaccination endingAt(double share) {
    double end = coverage.max();
    return new Vaccination(
        efficacy,
        end == 0
            ? new ConstantRule(share)
            : coverage.mapValues(
                value -> value == end ? share : Math.min(share, value * share / end)));
  }

  List<Fault> faults() {
    List<Fault> faults = new ArrayList<>();
    Range.PROBABILITY.check("efficacy", efficacy).ifPresent(faults::add);
    coverage.faults(Range.PROBABILITY).forEach(fault -> faults.add(fault.under("coverage")));
    if (coverage instanceof ScheduleRule schedule) {
      List<ScheduleRule.Change> changes = schedule.changes();
      for (int at = 1; at < changes.size(); at++) {
        if (changes.get(at).value() < changes.get(at - 1).value()) {
          faults.add(
              new Fault(
                  "coverage.changes[" + at + "].value",
                  "the coverage falls from "
                      + Numbers.plain(changes.get(at - 1).value())
                      + " to "
                      + Numbers.plain(changes.get(at).value()),
                  "Give the share vaccinated so far, which can only rise"));
        }
      }
    } else if (!(coverage instanceof ConstantRule)) {
      faults.add(
          new Fault(
              "coverage", "it cannot follow this kind of rule", "Use a number or a schedule"));
    }
    return faults;
  }
}
