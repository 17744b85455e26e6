package org.sairod.io.json;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sairod.io.files.BadFileException;
import org.sairod.model.Fault;

/** Collects all that is wrong with one file, so that it can be reported at once. */
public final class Faults {
  public static final int MOST_LISTED = 100;

  private record Located(int line, Fault fault) {}

  private final String source;
  private final List<Located> found = new ArrayList<>();
  private final List<String> unusable = new ArrayList<>();

  /** Starts on the file that messages call {@code source}, which is empty if it has no name. */
  public Faults(String source) {
    this.source = source;
  }

  /**
   * Notes a value that cannot be used. Further faults at or under its field only follow from it.
   */
  void addUnusable(int line, Fault fault) {
    if (!isUnusable(fault.field())) {
      unusable.add(fault.field());
      add(line, fault);
    }
  }

  void add(int line, Fault fault) {
    if (found.size() == MOST_LISTED) {
      throw fatal(
          Integer.MAX_VALUE,
          new Fault("", "there are more faults than these " + MOST_LISTED, "Mend these first"));
    }
    found.add(new Located(line, fault));
  }

  boolean isUnusable(String field) {
    return unusable.stream()
        .anyMatch(
            bad -> field.equals(bad) || field.startsWith(bad + ".") || field.startsWith(bad + "["));
  }

  /** The exception for a fault after which reading cannot go on. */
  public BadFileException fatal(int line, Fault fault) {
    found.add(new Located(line, fault));
    return exception();
  }

  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw exception();
    }
  }

  private BadFileException exception() {
    return new BadFileException(
        found.stream().sorted(Comparator.comparingInt(Located::line)).map(this::placed).toList());
  }

  private Fault placed(Located located) {
    String place =
        located.line() == Integer.MAX_VALUE
            ? source
            : (source.isEmpty() ? "" : source + ", ") + "line " + located.line();
    Fault fault = located.fault();
    return new Fault(
        fault.field().isEmpty() ? place : place + ": " + fault.field(),
        fault.problem(),
        fault.mend());
  }
}
