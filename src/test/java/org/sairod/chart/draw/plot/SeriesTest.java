package org.sairod.chart.draw.plot;

import static org.assertj.core.api.Assertions.assertThat;

import io.fair_acc.chartfx.renderer.spi.BasicDataSetRenderer;
import java.util.List;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.sairod.chart.draw.picture.Headless;

class SeriesTest {
  @Test
  void aDataSetThatIsUsedAgainTakesItsNewDashes() {
    Headless.start();
    BasicDataSetRenderer renderer = new BasicDataSetRenderer();
    Series solid = Series.line(new Trace().to(0, 0).to(1, 1), Color.BLACK, 2);
    Series.show(List.of(solid), renderer);
    assertThat(renderer.getDatasetNodes().get(0).getLineDashes()).isEmpty();

    Series.show(List.of(solid.dashed(6, 3)), renderer);

    assertThat(renderer.getDatasetNodes().get(0).getLineDashes()).containsExactly(6, 3);
  }
}
