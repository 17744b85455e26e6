package org.sairod.ui.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import org.sairod.analysis.Metric;
import org.sairod.analysis.SweepPlan;
import org.sairod.analysis.sweep.Grid;
import org.sairod.analysis.sweep.Spacing;
import org.sairod.analysis.sweep.Sweep;
import org.sairod.analysis.sweep.Trial;
import org.sairod.chart.Figure;
import org.sairod.chart.Pick;
import org.sairod.chart.figures.SweepFigure;
import org.sairod.engine.SolveOptions;
import org.sairod.model.Parameter;
import org.sairod.model.Scenario;
import org.sairod.ui.session.Runner;
import org.sairod.ui.session.Session;

/** The study's grid: its plan, the points solved so far, and their chart. */
final class SweepModel implements Analysis {
  private final Session session;
  private final Runner runner;
  private final ReadOnlyObjectWrapper<Figure> figure = new ReadOnlyObjectWrapper<>();
  private Sweep sweep;
  private @Nullable SolveOptions solvedWith;

  SweepModel(Session session) {
    this.session = session;
    runner = session.newRunner("Sweeping");
    sweep = Sweep.of(grid());
    draw();
  }

  /** The saved plan, or a first suggestion until the user has made one. */
  SweepPlan plan() {
    return session
        .study()
        .get()
        .sweep()
        .orElseGet(() -> new SweepPlan(List.of(suggested(Parameter.MEETINGS)), Metric.RISK, false));
  }

  /** Varies {@code parameter} on an axis. If the other axis has it, the two change places. */
  void setParameter(int axis, Optional<Parameter> parameter) {
    List<SweepPlan.Axis> axes = new ArrayList<>(plan().axes());
    int taken = axes.stream().map(old -> Optional.of(old.parameter())).toList().indexOf(parameter);
    if (parameter.isEmpty()) {
      axes.subList(axis, axes.size()).clear();
    } else if (axis == axes.size()) {
      axes.add(suggested(parameter.get()));
    } else if (taken >= 0) {
      axes.set(taken, axes.set(axis, axes.get(taken)));
    } else {
      axes.set(axis, suggested(parameter.get()));
    }
    save(new SweepPlan(axes, plan().metric(), plan().heatMap()));
  }

  void setValues(int axis, List<Double> values) {
    List<SweepPlan.Axis> axes = new ArrayList<>(plan().axes());
    axes.set(axis, new SweepPlan.Axis(axes.get(axis).parameter(), values));
    save(new SweepPlan(axes, plan().metric(), plan().heatMap()));
  }

  void setHeatMap(boolean heatMap) {
    save(new SweepPlan(plan().axes(), plan().metric(), heatMap));
  }

  @Override
  public Metric metric() {
    return plan().metric();
  }

  @Override
  public void setMetric(Metric metric) {
    save(new SweepPlan(plan().axes(), metric, plan().heatMap()));
  }

  @Override
  public ReadOnlyObjectProperty<Figure> figure() {
    return figure.getReadOnlyProperty();
  }

  @Override
  public Runner runner() {
    return runner;
  }

  @Override
  public void forgetIfOutdated() {
    Grid grid = grid();
    if (!session.options().get().equals(solvedWith) || !grid.hasSamePoints(sweep.grid())) {
      runner.cancel();
      solvedWith = null;
      sweep = Sweep.of(grid);
    }
  }

  @Override
  public void refresh() {
    forgetIfOutdated();
    if (solvedWith == null) {
      resume();
    }
    draw();
  }

  @Override
  public void resume() {
    SolveOptions options = session.options().get();
    Sweep from = sweep;
    solvedWith = options;
    runner.run(job -> from.solve(options, job, new Newest<>(job, this::show)), this::show);
  }

  @Override
  public void take(Pick pick) {
    int point = drawing().pointAt(pick);
    SweepPlan plan = plan();
    Grid grid = grid();
    if (sweep.trials().get(point) instanceof Trial.Invalid invalid) {
      session.messages().problem(invalid.reason());
      return;
    }
    Scenario scenario = grid.scenarioAt(point);
    // Saving the plan keeps a suggested one from following the values just taken.
    session.edit("take point", study -> study.withScenario(scenario).withSweep(Optional.of(plan)));
    session.messages().info("The controls now have " + SweepFigure.describe(grid.valuesAt(point)));
  }

  private void show(Sweep newer) {
    sweep = newer;
    draw();
  }

  private void draw() {
    figure.set(drawing().figure());
  }

  private SweepFigure drawing() {
    return new SweepFigure(new Sweep(grid(), sweep.trials()), metric(), plan().heatMap());
  }

  private Grid grid() {
    return new Grid(session.scenario().getValue(), plan().axes());
  }

  private SweepPlan.Axis suggested(Parameter parameter) {
    return new SweepPlan.Axis(
        parameter, Spacing.suggested(parameter, session.scenario().getValue()));
  }

  private void save(SweepPlan plan) {
    session.edit("change sweep", study -> study.withSweep(Optional.of(plan)));
  }
}
