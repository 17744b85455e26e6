package org.sairod.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void quickWorkIsSilent() {
    assertThat(shown(true, 1)).isEmpty();
  }

  @Test
  void aLogGetsOccasionalLines() {
    assertThat(shown(false, 8).lines())
        .containsExactly("Solving: 25%, about 6 seconds left", "Solving: 87%, about 1 second left");
  }

  @Test
  void aPersonGetsOneLineThatIsWipedAtTheEnd() {
    assertThat(shown(true, 4)).contains("\rSolving: 75%").doesNotContain("\n").endsWith("  \r");
  }

  private static String shown(boolean interactive, int seconds) {
    StringWriter err = new StringWriter();
    AtomicLong clock = new AtomicLong();
    try (Progress progress =
        new Progress("Solving", new PrintWriter(err), interactive, clock::get)) {
      for (int second = 1; second <= seconds; second++) {
        clock.set(second * 1_000_000_000L);
        progress.progress((double) second / seconds);
      }
    }
    return err.toString();
  }
}
