package org.sairod.ui.export;

import java.util.Optional;
import org.sairod.chart.draw.picture.Subject;

/** A tab whose charts can be exported. */
public interface ChartSource {
  /** What is on show, unless there is nothing yet for the inputs as they stand. */
  Optional<Subject> charts();
}
