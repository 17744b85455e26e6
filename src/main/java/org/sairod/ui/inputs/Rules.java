package org.sairod.ui.inputs;

import java.util.List;
import org.sairod.model.AdaptiveRule;
import org.sairod.model.ConstantRule;
import org.sairod.model.Parameter;
import org.sairod.model.Rule;
import org.sairod.model.Scenario;
import org.sairod.model.ScenarioBuilder;
import org.sairod.model.ScheduleRule;
import org.sairod.model.TableRule;
import org.sairod.text.Numbers;

/** The changes that the controls make to a rule. */
final class Rules {
  private static final double LOW_THRESHOLD = 0.05;
  private static final double HIGH_THRESHOLD = 0.15;
  private static final int FIRST_CHANGE = 2;

  /** The kinds of rule, as the user picks among them. */
  enum Kind {
    CONSTANT("Constant"),
    ADAPTIVE("Adaptive: follows the cases"),
    SCHEDULE("Schedule: changes over time"),
    TABLE("Table: by time and counts");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    String label() {
      return label;
    }

    static Kind of(Rule rule) {
      if (rule instanceof AdaptiveRule) {
        return ADAPTIVE;
      }
      if (rule instanceof ScheduleRule) {
        return SCHEDULE;
      }
      return rule instanceof TableRule ? TABLE : CONSTANT;
    }
  }

  private Rules() {}

  /** The rule for {@code command}, which is meetings or tests. */
  static Rule of(Scenario scenario, Parameter command) {
    return command == Parameter.MEETINGS ? scenario.meetings() : scenario.tests();
  }

  static Scenario with(Scenario scenario, Parameter command, Rule rule) {
    ScenarioBuilder builder = scenario.toBuilder();
    return (command == Parameter.MEETINGS ? builder.meetings(rule) : builder.tests(rule)).build();
  }

  /**
   * The same kind of rule, stretched so that its highest value is {@code highest}. Its lowest value
   * stays, unless that would be higher. Whole values stay whole where the new ends are.
   */
  static Rule withHighest(Rule rule, double highest) {
    double low = rule.min();
    double high = rule.max();
    if (highest <= low || high == low) {
      return rule.mapValues(value -> highest);
    }
    return rule.mapValues(
        value -> {
          if (value >= high) {
            return highest;
          }
          double stretched = low + (value - low) * (highest - low) / (high - low);
          boolean whole = isWhole(value) && isWhole(low) && isWhole(highest);
          return whole ? Math.rint(stretched) : Math.min(highest, roundedOff(stretched));
        });
  }

  /** A rule of another kind to start from: as an outbreak grows, meetings fall and tests rise. */
  static Rule starter(Kind kind, Parameter command, double highest) {
    boolean meetings = command == Parameter.MEETINGS;
    double calm = meetings ? highest : 0;
    double alarmed = meetings ? Math.min(1, highest) : Math.max(1, highest);
    return switch (kind) {
      case CONSTANT -> new ConstantRule(highest);
      case ADAPTIVE ->
          new AdaptiveRule(
              AdaptiveRule.Signal.SYMPTOMATIC,
              LOW_THRESHOLD,
              HIGH_THRESHOLD,
              calm,
              alarmed,
              AdaptiveRule.Rounding.DOWN);
      case SCHEDULE ->
          new ScheduleRule(
              List.of(
                  new ScheduleRule.Change(0, calm),
                  new ScheduleRule.Change(FIRST_CHANGE, alarmed)));
      case TABLE -> new TableRule(highest, List.of());
    };
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value);
  }

  private static double roundedOff(double value) {
    return Double.parseDouble(Numbers.significant(value, 6));
  }
}
