package org.sairod.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.sairod.analysis.Study;
import org.sairod.io.format.StudyJson;

/** The scenarios that come with the application: the files of {@code sample-scenarios}. */
public final class Samples {
  private static final String START = "Start here";
  private static final String REAL = "Real settings";
  private static final String SEEN = "From observed counts";
  private static final String PAPER = "The paper's experiments";

  private static final List<Sample> ALL =
      List.of(
          new Sample("first-look", START, "A first look: twenty people"),
          new Sample("testing", START, "Testing helps"),
          new Sample("best-policy", START, "Find the best policy"),
          new Sample("town", START, "Town of a million"),
          new Sample("flu-home", REAL, "Flu in a care home of 100"),
          new Sample("residents-and-staff", REAL, "Flu among residents and staff"),
          new Sample("school", REAL, "A school of ten classes"),
          new Sample("winter", REAL, "A winter with screening"),
          new Sample("overflow", REAL, "A hospital that overflows"),
          new Sample("herd-immunity", REAL, "Herd immunity against measles"),
          new Sample("care-home", REAL, "Care home"),
          new Sample("ship-crew", REAL, "Ship's crew"),
          new Sample("school-class", REAL, "School class"),
          new Sample("home-40", SEEN, "A real outbreak in a home of 40"),
          new Sample("home-92", SEEN, "A real outbreak in a home of 92"),
          new Sample("paper-convergence", PAPER, "Convergence"),
          new Sample("paper-cdf", PAPER, "Steady-state distributions"),
          new Sample("paper-distancing", PAPER, "Risk against meetings and beds"),
          new Sample("paper-adaptive", PAPER, "Adaptive policies"),
          new Sample("paper-hundred", PAPER, "A hundred people, four policies"),
          new Sample("paper-questions", PAPER, "Model checking"));

  /**
   * A sample, which is read only when it is asked for.
   *
   * @param id its file's name without {@code .json}
   * @param group the heading that it stands under in a menu
   */
  public record Sample(String id, String group, String title) {

    public Study load() {
      String name = id + ".json";
      try (InputStream in = Samples.class.getResourceAsStream("/sample-scenarios/" + name)) {
        return StudyJson.read(Objects.requireNonNull(in, name).readAllBytes(), name);
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }

  private Samples() {}

  /** In the order of the menu. */
  public static List<Sample> all() {
    return ALL;
  }

  public static Sample named(String id) {
    return ALL.stream().filter(each -> each.id().equals(id)).findAny().orElseThrow();
  }

  /** The one that the window opens on. */
  public static Sample first() {
    return ALL.get(0);
  }
}
