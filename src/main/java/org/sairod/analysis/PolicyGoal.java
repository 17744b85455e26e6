package org.sairod.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sairod.model.BadInputException;
import org.sairod.model.Fault;
import org.sairod.model.Parameter;
import org.sairod.model.Range;

/**
 * What a policy search is asked for.
 *
 * @param maxRisk the cap
 * @param tests the tests to choose from, or empty to keep the scenario's rule for tests
 * @param testPrice what one test costs, in forgone meetings
 * @param question the reachability formula whose chance is capped, or empty for the risk of deaths
 */
public record PolicyGoal(
    double maxRisk,
    Span meetings,
    Optional<Span> tests,
    double testPrice,
    Optional<String> question) {
  public static final Range TEST_PRICES = new Range(0, 1_000_000, false);

  /** The whole numbers from {@code from} to {@code to}, both included. */
  public record Span(int from, int to) {
    private void check(Parameter parameter, List<Fault> faults) {
      parameter.range().check(parameter.key() + ".from", from).ifPresent(faults::add);
      parameter.range().check(parameter.key() + ".to", to).ifPresent(faults::add);
      if (from > to) {
        faults.add(
            new Fault(
                parameter.key(),
                "the range " + from + " to " + to + " is empty",
                "Put the lower end first"));
      }
    }
  }

  public PolicyGoal {
    List<Fault> faults = new ArrayList<>();
    Range.PROBABILITY.check("maxRisk", maxRisk).ifPresent(faults::add);
    meetings.check(Parameter.MEETINGS, faults);
    tests.ifPresent(span -> span.check(Parameter.TESTS, faults));
    TEST_PRICES.check("testPrice", testPrice).ifPresent(faults::add);
    BadInputException.throwIfAny(faults);
  }
}
