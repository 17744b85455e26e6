package org.sairod.analysis.policy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.sairod.model.AdaptiveRule;
import org.sairod.model.ConstantRule;
import org.sairod.model.Numbers;
import org.sairod.model.Rule;
import org.sairod.model.Scenario;
import org.sairod.model.ScheduleRule;
import org.sairod.words.Unit;

/** A policy that fits in a sentence. Its actions are numbered by a {@link Menu}. */
sealed interface SimpleRule {

  /** The rule for one command, given that command's value in each action. */
  Rule rule(IntUnaryOperator command, Scenario scenario);

  /** Without its full stop. */
  String sentence(Menu menu, Scenario scenario);

  default Scenario applyTo(Scenario scenario, Menu menu) {
    return scenario.toBuilder()
        .meetings(rule(menu::meetings, scenario))
        .tests(menu.choosesTests() ? rule(menu::tests, scenario) : scenario.tests())
        .build();
  }

  /** One action until step {@code change}, another until step {@code end}, then the free one. */
  record Schedule(int first, int change, int second, int end) implements SimpleRule {
    static final Schedule UNRESTRICTED = new Schedule(Menu.FREE, 0, Menu.FREE, 0);

    @Override
    public Rule rule(IntUnaryOperator command, Scenario scenario) {
      List<ScheduleRule.Change> phases = phases(command);
      return phases.size() == 1
          ? new ConstantRule(phases.get(0).value())
          : new ScheduleRule(phases);
    }

    @Override
    public String sentence(Menu menu, Scenario scenario) {
      List<ScheduleRule.Change> phases = phases(action -> action);
      StringBuilder text = new StringBuilder("Allow ");
      int before = (int) phases.get(0).value();
      text.append(phrase(menu, before));
      text.append(phases.size() == 1 ? " throughout" : " at first");
      for (ScheduleRule.Change phase : phases.subList(1, phases.size())) {
        text.append(", then ").append(difference(menu, before, (int) phase.value()));
        before = (int) phase.value();
        text.append(" from ").append(scenario.stepName()).append(' ').append(phase.fromStep());
      }
      return text.toString();
    }

    private List<ScheduleRule.Change> phases(IntUnaryOperator command) {
      List<ScheduleRule.Change> phases = new ArrayList<>();
      for (int step : new int[] {0, change, end}) {
        int value = command.applyAsInt(step >= end ? Menu.FREE : step >= change ? second : first);
        if (phases.isEmpty() || phases.get(phases.size() - 1).value() != value) {
          phases.add(new ScheduleRule.Change(step, value));
        }
      }
      return phases;
    }
  }

  /**
   * The {@code calm} action while fewer than {@code from} are ill, and the {@code alert} one from
   * {@code full} on, with an even slope between. It is stated in shares of the living, so it
   * scales.
   */
  record Threshold(int calm, int alert, int from, int full) implements SimpleRule {

    @Override
    public Rule rule(IntUnaryOperator command, Scenario scenario) {
      int atLow = command.applyAsInt(calm);
      int atHigh = command.applyAsInt(alert);
      return atLow == atHigh
          ? new ConstantRule(atLow)
          : new AdaptiveRule(
              AdaptiveRule.Signal.SYMPTOMATIC,
              share(from, scenario),
              share(full, scenario),
              atLow,
              atHigh,
              AdaptiveRule.Rounding.DOWN);
    }

    @Override
    public String sentence(Menu menu, Scenario scenario) {
      String trigger =
          " more than "
              + Unit.CHANCE.given(share(from, scenario))
              + " of the living ("
              + from
              + " or more of "
              + scenario.population()
              + ") are ill at home or in hospital";
      String strict = difference(menu, calm, alert);
      return "Allow "
          + phrase(menu, calm)
          + (from == full
              ? ", but " + strict + " whenever" + trigger
              : "; when"
                  + trigger
                  + ", move evenly toward "
                  + strict
                  + " at "
                  + Unit.CHANCE.given(share(full, scenario)));
    }

    /** A round share that lies between {@code ill - 1} and {@code ill} of the group. */
    private static double share(int ill, Scenario scenario) {
      return new BigDecimal((ill - 0.5) / scenario.population())
          .round(new MathContext(2))
          .doubleValue();
    }
  }

  private static String phrase(Menu menu, int action) {
    return counted(menu.meetings(action), "meeting")
        + (menu.choosesTests() ? " with " + counted(menu.tests(action), "test") : "");
  }

  /** Only what changes from one action to the other. */
  private static String difference(Menu menu, int from, int to) {
    if (!menu.choosesTests()) {
      return Numbers.count(menu.meetings(to));
    }
    if (menu.tests(from) == menu.tests(to)) {
      return counted(menu.meetings(to), "meeting");
    }
    return menu.meetings(from) == menu.meetings(to)
        ? counted(menu.tests(to), "test")
        : phrase(menu, to);
  }

  private static String counted(int count, String noun) {
    return (count == 0 ? "no" : Numbers.count(count)) + " " + noun + (count == 1 ? "" : "s");
  }
}
