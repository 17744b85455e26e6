package org.sairod.model;

import java.util.List;
import java.util.stream.Collectors;

/** Something that the user can mend. Its message is shown as it is, with no stack trace. */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Fault[] faults;

  public BadInputException(List<Fault> faults) {
    super(faults.stream().map(Fault::message).collect(Collectors.joining("\n")));
    this.faults = faults.toArray(Fault[]::new);
  }

  public BadInputException(String field, String problem, String mend) {
    this(List.of(new Fault(field, problem, mend)));
  }

  public static void throwIfAny(List<Fault> faults) {
    if (!faults.isEmpty()) {
      throw new BadInputException(faults);
    }
  }

  public List<Fault> faults() {
    return List.of(faults);
  }
}
