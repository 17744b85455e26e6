package org.sairod.ui.session;

import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.sairod.analysis.Study;
import org.sairod.analysis.View;
import org.sairod.engine.SolveOptions;
import org.sairod.model.BadInputException;
import org.sairod.model.Scenario;

/** The open study and the means to work on it: all that a pane needs. For the FX thread only. */
public final class Session implements AutoCloseable {
  private final ReadOnlyObjectWrapper<Study> study;
  private final ObservableValue<Scenario> scenario;
  private final ObjectProperty<SolveOptions> options =
      new SimpleObjectProperty<>(SolveOptions.DEFAULT);
  private final ReadOnlyBooleanWrapper dragging = new ReadOnlyBooleanWrapper();
  private final ReadOnlyIntegerWrapper loads = new ReadOnlyIntegerWrapper();
  private final History history = new History();
  private final Messages messages = new Messages();
  private final Activity activity = new Activity();

  public Session(Study first) {
    study = new ReadOnlyObjectWrapper<>(first);
    scenario = study.map(Study::scenario);
  }

  public ReadOnlyObjectProperty<Study> study() {
    return study.getReadOnlyProperty();
  }

  /** The study's scenario. Its change listeners hear only of real changes. */
  public ObservableValue<Scenario> scenario() {
    return scenario;
  }

  public ObjectProperty<SolveOptions> options() {
    return options;
  }

  /** Whether a slider is being held. Axes keep still meanwhile. */
  public ReadOnlyBooleanProperty dragging() {
    return dragging.getReadOnlyProperty();
  }

  /** How many times the study has been replaced by another, as on opening a file. */
  public ReadOnlyIntegerProperty loads() {
    return loads.getReadOnlyProperty();
  }

  public Messages messages() {
    return messages;
  }

  public Activity activity() {
    return activity;
  }

  /** A runner for one kind of work, with the status line's progress bar and Stop button. */
  public Runner newRunner(String activityName) {
    Runner runner = new Runner(activityName, messages);
    activity.add(runner);
    return runner;
  }

  /**
   * Changes the study in one step that can be undone.
   *
   * @param name what follows "Undo" in the menu, such as "add question"
   * @throws BadInputException if {@code change} does, and then nothing has changed
   */
  public void edit(String name, UnaryOperator<Study> change) {
    apply(name, change, dragging.get());
  }

  /** As {@link #edit}, for the scenario alone. */
  public void editScenario(String name, UnaryOperator<Scenario> change) {
    edit(name, old -> old.withScenario(change.apply(old.scenario())));
  }

  /** As {@link #edit}, but a run of such edits with one name is one step, as suits typing. */
  public void type(String name, UnaryOperator<Study> change) {
    apply(name, change, true);
  }

  /** The edits between holding a slider and letting it go are one step. */
  public void setDragging(boolean held) {
    if (held != dragging.get()) {
      history.closeStep();
      dragging.set(held);
    }
  }

  /** Changes what is in view. That is saved with the study, but is no edit. */
  public void show(View view) {
    if (!view.equals(study.get().view())) {
      study.set(study.get().withView(view));
    }
  }

  /** Replaces the study, and forgets the history. */
  public void load(Study other) {
    history.clear();
    study.set(other);
    loads.set(loads.get() + 1);
  }

  public void undo() {
    study.set(history.undo(study.get()).withView(study.get().view()));
  }

  public void redo() {
    study.set(history.redo(study.get()).withView(study.get().view()));
  }

  /** The name of the edit that {@link #undo} would take back, if any. */
  public Optional<String> undoName() {
    return history.undoName();
  }

  public Optional<String> redoName() {
    return history.redoName();
  }

  /**
   * Runs {@code refresh} whenever {@code page} is in view and the study or the options change, when
   * the page comes into view, and now if it is in view. So a hidden page costs nothing.
   */
  public void whileShowing(View.Page page, Runnable refresh) {
    Runnable ifShowing =
        () -> {
          if (isShowing(page)) {
            refresh.run();
          }
        };
    options.subscribe((old, now) -> ifShowing.run());
    study.subscribe(now -> ifShowing.run());
  }

  public boolean isShowing(View.Page page) {
    return study.get().view().page() == page;
  }

  /** Ends all background work. */
  @Override
  public void close() {
    activity.close();
  }

  private void apply(String name, UnaryOperator<Study> change, boolean joins) {
    Study before = study.get();
    Study after = change.apply(before);
    if (!after.equals(before)) {
      history.record(name, before, after, joins);
      study.set(after);
    }
  }
}
