package org.sairod.analysis;

import java.util.List;
import java.util.Optional;
import org.sairod.analysis.data.Evidence;
import org.sairod.engine.SolveOptions;
import org.sairod.model.Scenario;

/** All that a scenario file holds, and the unit of undo: the scenario and what is asked of it. */
public record Study(
    Scenario scenario,
    List<PinnedOption> pinnedOptions,
    Optional<SweepPlan> sweep,
    Optional<TornadoPlan> tornado,
    List<Question> questions,
    Optional<PolicyGoal> goal,
    SolveOptions options,
    View view,
    Evidence data) {

  /** The most comparisons, and the most questions, that a file may have. */
  public static final int LONGEST_LIST = 100_000;

  public Study {
    pinnedOptions = List.copyOf(pinnedOptions);
    questions = List.copyOf(questions);
  }

  public static Study of(Scenario scenario) {
    return new Study(
        scenario,
        List.of(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        Optional.empty(),
        SolveOptions.DEFAULT,
        View.DEFAULT,
        Evidence.NONE);
  }

  public Study withScenario(Scenario value) {
    return new Study(value, pinnedOptions, sweep, tornado, questions, goal, options, view, data);
  }

  public Study withPinnedOptions(List<PinnedOption> value) {
    return new Study(scenario, value, sweep, tornado, questions, goal, options, view, data);
  }

  public Study withSweep(Optional<SweepPlan> value) {
    return new Study(scenario, pinnedOptions, value, tornado, questions, goal, options, view, data);
  }

  public Study withTornado(Optional<TornadoPlan> value) {
    return new Study(scenario, pinnedOptions, sweep, value, questions, goal, options, view, data);
  }

  public Study withQuestions(List<Question> value) {
    return new Study(scenario, pinnedOptions, sweep, tornado, value, goal, options, view, data);
  }

  public Study withGoal(Optional<PolicyGoal> value) {
    return new Study(
        scenario, pinnedOptions, sweep, tornado, questions, value, options, view, data);
  }

  public Study withView(View value) {
    return new Study(
        scenario, pinnedOptions, sweep, tornado, questions, goal, options, value, data);
  }

  public Study withOptions(SolveOptions value) {
    return new Study(scenario, pinnedOptions, sweep, tornado, questions, goal, value, view, data);
  }

  public Study withData(Evidence value) {
    return new Study(
        scenario, pinnedOptions, sweep, tornado, questions, goal, options, view, value);
  }

  /** The scenario under which the observed counts came about. */
  public Scenario explaining() {
    return data.past().orElse(scenario);
  }
}
