package org.sairod.analysis.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sairod.analysis.PolicyGoal;
import org.sairod.engine.Monitor;
import org.sairod.engine.SolveOptions;
import org.sairod.model.Parameter;
import org.sairod.model.Scenario;

class SchedulesTest {

  @ParameterizedTest
  @NullSource
  @ValueSource(strings = {"P=? [ F O=C ]", "P=? [ F[2,5] I>=2 ]"})
  void findsTheSameFrontierAsSolvingEveryScheduleForward(String question) {
    Scenario scenario = Goals.SMALL.with(Parameter.STEPS, 4);
    PolicyGoal goal =
        new PolicyGoal(
            0.1, new PolicyGoal.Span(1, 3), Optional.empty(), 0, Optional.ofNullable(question));
    Menu menu = new Menu(goal);
    List<Rated> all = new ArrayList<>();
    for (int actions = 0; actions < 9; actions++) {
      for (int end = 0; end <= 4; end++) {
        for (int change = 0; change <= end; change++) {
          SimpleRule rule = new SimpleRule.Schedule(actions / 3, change, actions % 3, end);
          Appraisal forward =
              Appraisal.of(
                  rule.applyTo(scenario, menu), goal, SolveOptions.exact(1e-10), Monitor.NONE);
          all.add(new Rated(rule, Math.rint(forward.cost()), forward.risk().value()));
        }
      }
    }

    List<Rated> found = Schedules.efficient(new Problem(scenario, goal, Monitor.NONE));

    List<Rated> expected = Tradeoff.efficient(all);
    assertThat(found.stream().map(Rated::cost))
        .containsExactlyElementsOf(expected.stream().map(Rated::cost).toList());
    for (int index = 0; index < found.size(); index++) {
      assertThat(found.get(index).risk()).isCloseTo(expected.get(index).risk(), within(1e-8));
    }
  }
}
