package org.sairod.engine.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sairod.engine.Monitor;
import org.sairod.engine.exact.backward.BackwardStep;
import org.sairod.engine.exact.forward.ForwardStep;
import org.sairod.engine.exact.states.Distribution;
import org.sairod.engine.exact.states.StateSpace;
import org.sairod.model.ConstantRule;
import org.sairod.model.Dynamics;
import org.sairod.model.Policy;
import org.sairod.model.Probabilities;
import org.sairod.model.RandomScenarios;
import org.sairod.model.Sairod;
import org.sairod.model.Scenario;
import org.sairod.model.State;
import org.sairod.model.TransitionLaw;
import org.sairod.model.TwoStageIllness;

class StepOperatorsTest {

  @Property(tries = 60, seed = "3")
  void theBackwardStepIsTheTransposeOfTheForwardStep(@ForAll long seed) {
    Scenario scenario = RandomScenarios.of(seed, 10);
    StateSpace space = new StateSpace(scenario.dynamics());
    Random random = new Random(seed);
    double[] masses = random.doubles(space.size()).toArray();
    double[] values = random.doubles(space.size()).toArray();
    int step = random.nextInt(5);

    double[] forward =
        space.vector(
            new ForwardStep(scenario.dynamics())
                .apply(space.distribution(masses), scenario.policy(), step, 0, Monitor.NONE));
    double[] backward =
        new BackwardStep(space).expect(values, scenario.policy(), step, Monitor.NONE);

    assertThat(dot(forward, values)).isCloseTo(dot(masses, backward), within(1e-13 * space.size()));
  }

  @Property(tries = 40, seed = "4")
  void theBackwardStepAveragesEachRowOfThePlainLaw(@ForAll long seed) {
    Scenario scenario = RandomScenarios.of(seed, 5);
    StateSpace space = new StateSpace(scenario.dynamics());
    double[] values = new Random(seed).doubles(space.size()).toArray();
    List<Policy> policies =
        List.of(scenario.policy(), new Policy(new ConstantRule(2), new ConstantRule(0)));

    double[][] means = new BackwardStep(space).expect(values, policies, 1, Monitor.NONE);

    TransitionLaw law = new TransitionLaw(scenario.dynamics());
    for (int p = 0; p < policies.size(); p++) {
      for (int index = 0; index < space.size(); index++) {
        double mean =
            law.row(space.state(index), policies.get(p), 1).entrySet().stream()
                .mapToDouble(next -> next.getValue() * values[space.indexOf(next.getKey())])
                .sum();
        assertThat(means[p][index]).isCloseTo(mean, within(1e-13));
      }
    }
  }

  @Test
  void aStepInManyWavesEqualsAStepInOne() {
    Scenario scenario = Scenario.builder().population(10).tests(new ConstantRule(3)).build();
    StateSpace space = new StateSpace(scenario.dynamics());
    Distribution from = space.distribution(new Random(5).doubles(space.size()).toArray());
    double[] inOne =
        space.vector(
            new ForwardStep(scenario.dynamics())
                .apply(from, scenario.policy(), 0, 1e-6, Monitor.NONE));
    double[] inMany =
        space.vector(
            new ForwardStep(scenario.dynamics(), false, 1)
                .apply(from, scenario.policy(), 0, 1e-6, Monitor.NONE));
    // One by one, since AssertJ takes many minutes to describe how such long arrays differ.
    for (int index = 0; index < inOne.length; index++) {
      assertThat(inMany[index]).isCloseTo(inOne[index], within(1e-12));
    }
  }

  @Test
  void thePapersGroupOfTenWithOneBedHas1716States() {
    Dynamics dynamics = Dynamics.of(Sairod.MODEL.withoutTests(), 10, 1, Probabilities.PAPER);
    StateSpace space = new StateSpace(dynamics);
    assertThat(StateSpace.count(dynamics)).isEqualTo(1716);
    assertThat(IntStream.range(0, space.size()).mapToObj(space::state))
        .hasSize(1716)
        .doesNotHaveDuplicates()
        .allMatch(state -> state.population() == 10 && state.r() >= 0 && state.o() <= 1);
  }

  @Test
  void theSplitPartsHoldTheirOwnStatesAndAddUpToTheWhole() {
    StateSpace space = new StateSpace(Dynamics.of(Sairod.MODEL, 5, 2, Probabilities.PAPER));
    double[] masses = new Random(6).doubles(space.size()).toArray();
    Distribution whole = space.distribution(masses);
    Map<Integer, Distribution> byA = whole.split(State::a);
    byA.forEach((a, part) -> part.forEach((state, chance) -> assertThat(state.a()).isEqualTo(a)));
    assertThat(space.vector(Distribution.sum(List.copyOf(byA.values())))).isEqualTo(masses);
    assertThat(space.vector(whole.splitByObserved(State::o).get(2)))
        .isEqualTo(space.vector(whole.split(State::o).get(2)));
  }

  private static double dot(double[] x, double[] y) {
    return IntStream.range(0, x.length).mapToDouble(k -> x[k] * y[k]).sum();
  }

  @Test
  void aModelOfAnotherShapeIsNotSolvedAsThePapers() {
    assertThatThrownBy(() -> new StateSpace(TwoStageIllness.random(1).dynamics()))
        .hasMessageContaining("no stages for S>E");
  }
}
