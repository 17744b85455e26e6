package org.sairod.io.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.sairod.model.BadInputException;
import org.sairod.model.Fault;

/** Bad input whose faults already name their file, and their line where they have one. */
public final class BadFileException extends BadInputException {
  private static final long serialVersionUID = 1;

  public BadFileException(List<Fault> faults) {
    super(faults);
  }

  public BadFileException(Object file, String problem, String mend) {
    super(file.toString(), problem, mend);
  }

  /** The system's reason for a failure, as a clause without the path that Java puts in it. */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, "the system gave no reason").toLowerCase(Locale.ROOT);
  }

  /** Gives each fault that {@code reading} finds the name of the file. */
  public static <T> T naming(Object file, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (BadInputException refusal) {
      BadFileException named =
          new BadFileException(
              refusal.faults().stream()
                  .map(
                      fault ->
                          new Fault(
                              file + (fault.field().isEmpty() ? "" : ", " + fault.field()),
                              fault.problem(),
                              fault.mend()))
                  .toList());
      named.initCause(refusal);
      throw named;
    }
  }
}
