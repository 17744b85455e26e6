package org.sairod.ui.sweep;

import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import org.sairod.analysis.Metric;
import org.sairod.analysis.TornadoPlan;
import org.sairod.analysis.sweep.Nudge;
import org.sairod.analysis.sweep.Tornado;
import org.sairod.chart.Figure;
import org.sairod.chart.Pick;
import org.sairod.chart.figures.TornadoFigure;
import org.sairod.engine.SolveOptions;
import org.sairod.model.Scenario;
import org.sairod.ui.session.Runner;
import org.sairod.ui.session.Session;

/** The study's tornado: its plan, the moves solved so far, and their chart. */
final class TornadoModel implements Analysis {
  private final Session session;
  private final Runner runner;
  private final ReadOnlyObjectWrapper<Figure> figure = new ReadOnlyObjectWrapper<>();
  private Tornado tornado;
  private @Nullable SolveOptions solvedWith;

  TornadoModel(Session session) {
    this.session = session;
    runner = session.newRunner("Moving each parameter");
    tornado = Tornado.of(session.scenario().getValue(), plan().change());
    show(tornado);
  }

  TornadoPlan plan() {
    return session.study().get().tornado().orElse(Tornado.DEFAULT_PLAN);
  }

  void setChange(double change) {
    save(new TornadoPlan(metric(), change));
  }

  @Override
  public Metric metric() {
    return plan().metric();
  }

  @Override
  public void setMetric(Metric metric) {
    save(new TornadoPlan(metric, plan().change()));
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
    Scenario scenario = session.scenario().getValue();
    if (!session.options().get().equals(solvedWith)
        || !scenario.equals(tornado.scenario())
        || plan().change() != tornado.change()) {
      runner.cancel();
      solvedWith = null;
      tornado = Tornado.of(scenario, plan().change());
    }
  }

  @Override
  public void refresh() {
    forgetIfOutdated();
    if (solvedWith == null) {
      resume();
    }
    show(tornado);
  }

  @Override
  public void resume() {
    SolveOptions options = session.options().get();
    Tornado from = tornado;
    solvedWith = options;
    runner.run(job -> from.solve(options, job, new Newest<>(job, this::show)), this::show);
  }

  @Override
  public void take(Pick pick) {
    new TornadoFigure(tornado, metric()).armAt(pick).ifPresent(arm -> take(arm.nudge()));
  }

  private void take(Nudge nudge) {
    session.editScenario("take move", old -> nudge.scenario());
    session.messages().info("The controls now have " + nudge.describe());
  }

  private void show(Tornado newer) {
    tornado = newer;
    figure.set(new TornadoFigure(tornado, metric()).figure());
  }

  private void save(TornadoPlan plan) {
    session.edit("change tornado", study -> study.withTornado(Optional.of(plan)));
  }
}
