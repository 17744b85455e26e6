package org.sairod.ui.sweep;

import javafx.beans.property.ReadOnlyObjectProperty;
import org.sairod.analysis.Metric;
import org.sairod.chart.Figure;
import org.sairod.chart.Pick;
import org.sairod.model.BadInputException;
import org.sairod.ui.session.Runner;

/** What the tab needs of a grid or of a tornado. */
sealed interface Analysis permits SweepModel, TornadoModel {

  Metric metric();

  void setMetric(Metric metric);

  ReadOnlyObjectProperty<Figure> figure();

  Runner runner();

  /** Drops results, and ends work, that belong to earlier inputs. */
  void forgetIfOutdated();

  /** Follows the study, and solves again only if its scenarios have changed. */
  void refresh();

  /** Solves whatever is still pending. */
  void resume();

  /**
   * Takes the picked scenario into the controls.
   *
   * @throws BadInputException if there is no such scenario
   */
  void take(Pick pick);
}
