package org.sairod.ui.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.sairod.analysis.PinnedOption;
import org.sairod.analysis.Study;
import org.sairod.analysis.View;
import org.sairod.engine.Accuracy;
import org.sairod.engine.Outcome;
import org.sairod.engine.SolveOptions;
import org.sairod.engine.solve.LiveSolver;
import org.sairod.model.Scenario;

/**
 * Keeps the scenario and its visible options solved. Each first gets some answer, the scenario
 * before the rest, and then each in turn gets its final one.
 */
public final class Results {
  /**
   * A drag moves on every few milliseconds, and cancelling each time would leave the charts still.
   * So during a drag a solve is left this long to give its first answer.
   */
  private static final Duration PATIENCE = Duration.seconds(1);

  private static final AtomicBoolean WARMED_UP = new AtomicBoolean();

  /** All that an outcome depends on. */
  private record Request(Scenario scenario, SolveOptions options) {}

  private record Answer(Outcome outcome, boolean settled, OptionalLong millis) {}

  private final Session session;
  private final LiveSolver solver = new LiveSolver();
  private final Runner runner;
  private final PauseTransition patience = new PauseTransition(PATIENCE);
  private final Map<Request, Answer> answers = new HashMap<>();
  private final Map<Request, String> refusals = new HashMap<>();
  private final ReadOnlyObjectWrapper<Optional<Solved>> current =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final List<Runnable> listeners = new ArrayList<>();

  /** The scenario's request, then the visible options'. */
  private List<Request> wanted = List.of();

  private @Nullable Request working;
  private boolean paused;

  public Results(Session session) {
    this.session = session;
    runner = session.newRunner("Solving");
    patience.setOnFinished(event -> advance());
    runner.status().subscribe((old, now) -> announce());

    session.dragging().subscribe((old, held) -> advance());
    session.study().subscribe(study -> refresh());
  }

  /** The newest outcome, which may be of earlier inputs: see {@link #isFresh}. */
  public ReadOnlyObjectProperty<Optional<Solved>> current() {
    return current.getReadOnlyProperty();
  }

  /** Whether {@link #current} answers the inputs as they now stand. */
  public boolean isFresh() {
    return answers.containsKey(wanted.get(0));
  }

  /** Whether the scenario and every visible option have their final answers. */
  public boolean isSettled() {
    return wanted.stream().allMatch(this::isSettled);
  }

  /** Whether the user stopped the work before the final answers. */
  public boolean isStopped() {
    return runner.status().get() == Runner.Status.STOPPED;
  }

  /** How long the scenario's final answer took; empty until then, and if it came from the cache. */
  public OptionalLong millis() {
    Answer answer = answers.get(wanted.get(0));
    return answer == null ? OptionalLong.empty() : answer.millis();
  }

  /** The outcome so far of a visible option. */
  public Optional<Solved> of(PinnedOption option) {
    return Optional.ofNullable(answers.get(requestFor(option.scenario())))
        .map(answer -> new Solved(option.scenario(), answer.outcome(), answer.settled()));
  }

  /** Why a scenario could not be solved, if so. */
  public Optional<String> refusal(Scenario scenario) {
    return refusals.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(refusals.get(requestFor(scenario)));
  }

  /** Runs {@code listener} now, and after every change to the study or to what is known of it. */
  public void listen(Runnable listener) {
    listeners.add(listener);
    listener.run();
  }

  /** Carries on after a stop. */
  public void resume() {
    runner.cancel();
    advance();
  }

  private Request requestFor(Scenario scenario) {
    return new Request(scenario.unlabelled(), session.study().get().options());
  }

  private void refresh() {
    Study study = session.study().get();
    List<Request> before = wanted;
    wanted =
        Stream.concat(
                Stream.of(study.scenario()),
                study.pinnedOptions().stream()
                    .filter(PinnedOption::visible)
                    .map(PinnedOption::scenario))
            .map(this::requestFor)
            .distinct()
            .toList();
    answers.keySet().retainAll(wanted);
    refusals.keySet().retainAll(wanted);
    for (Request request : wanted) {
      if (!isSettled(request)) {
        solver
            .cached(request.scenario(), request.options())
            .ifPresent(hit -> answers.put(request, new Answer(hit, true, OptionalLong.empty())));
      }
    }
    // The other tabs have their own work, and need the cores for it.
    paused = !session.isShowing(View.Page.EXPLORE);
    if (isStopped() && !wanted.equals(before)) {
      runner.cancel();
    }
    advance();
    announce();
  }

  private boolean isSettled(Request request) {
    Answer answer = answers.get(request);
    return answer != null && answer.settled();
  }

  /** Puts the runner on whatever is most needed. */
  private void advance() {
    if (isStopped()) {
      return;
    }
    List<Request> open =
        wanted.stream().filter(each -> !isSettled(each) && !refusals.containsKey(each)).toList();
    if (paused || open.isEmpty()) {
      working = null;
      runner.cancel();
      return;
    }
    Request next =
        open.stream().filter(each -> !answers.containsKey(each)).findFirst().orElse(open.get(0));
    boolean busy = working != null && runner.isRunning();
    boolean patient =
        session.dragging().get() && !isFresh() && patience.getStatus() == Animation.Status.RUNNING;
    if (!busy || !(next.equals(working) || patient)) {
      start(next);
    }
  }

  private void start(Request request) {
    working = request;
    Optional<Scenario> asAsked =
        Optional.of(session.study().get().scenario()).filter(s -> request.equals(wanted.get(0)));
    patience.stop();
    asAsked.ifPresent(scenario -> patience.playFromStart());
    long began = System.nanoTime();
    runner.run(
        job -> {
          // Work that was cancelled as it ended has left its answer in the cache.
          boolean known = solver.cached(request.scenario(), request.options()).isPresent();
          Outcome outcome =
              solver.solve(
                  request.scenario(),
                  request.options(),
                  job,
                  estimate ->
                      job.publish(
                          () ->
                              receive(
                                  request,
                                  asAsked,
                                  new Answer(estimate, false, OptionalLong.empty()))));
          long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began);
          return new Answer(outcome, true, known ? OptionalLong.empty() : OptionalLong.of(millis));
        },
        answer -> {
          working = null;
          receive(request, asAsked, answer);
        },
        reason -> {
          working = null;
          refusals.put(request, reason);
          advance();
          announce();
        });
  }

  private void receive(Request request, Optional<Scenario> asAsked, Answer answer) {
    patience.stop();
    if (wanted.contains(request)) {
      answers.merge(request, answer, Results::sharper);
    } else if (!isFresh()) {
      asAsked.ifPresent(
          passed -> current.set(Optional.of(new Solved(passed, answer.outcome(), false))));
    }
    advance();
    announce();
    if (isSettled() && WARMED_UP.compareAndSet(false, true)) {
      Runner.inBackground(solver::warmUp, "Warm-up").start();
    }
  }

  /** A solve that starts again repeats its first, rough estimates. */
  private static Answer sharper(Answer old, Answer fresh) {
    return !fresh.settled()
            && old.outcome().accuracy() instanceof Accuracy.Simulated before
            && fresh.outcome().accuracy() instanceof Accuracy.Simulated now
            && now.runs() <= before.runs()
        ? old
        : fresh;
  }

  private void announce() {
    Answer answer = answers.get(wanted.get(0));
    if (answer != null) {
      Optional<Solved> solved =
          Optional.of(
              new Solved(session.study().get().scenario(), answer.outcome(), answer.settled()));
      if (!solved.equals(current.get())) {
        current.set(solved);
      }
    }
    listeners.forEach(Runnable::run);
  }
}
