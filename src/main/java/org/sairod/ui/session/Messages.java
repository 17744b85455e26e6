package org.sairod.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.sairod.model.BadInputException;

/** Carries notices from any pane to whoever shows them. */
public final class Messages {
  private static final Logger LOG = Logger.getLogger(Messages.class.getName());

  private final List<Consumer<Notice>> listeners = new ArrayList<>();

  Messages() {}

  public void listen(Consumer<Notice> listener) {
    listeners.add(listener);
  }

  /** Passing news, such as "Saved risk.png". */
  public void info(String text) {
    send(new Notice(text, false));
  }

  /** A problem, which stays in view until it is dismissed. */
  public void problem(String text) {
    send(new Notice(text, true));
  }

  /** Runs {@code action}, reports bad input as a problem, and tells whether all went well. */
  public boolean attempt(Runnable action) {
    try {
      action.run();
      return true;
    } catch (BadInputException e) {
      problem(explain(e));
      return false;
    }
  }

  /** Without the remarks in brackets that name a flag, which the window has a control for. */
  public static String withoutFlags(String text) {
    return text.replaceAll(" \\(--[^)]*\\)", "");
  }

  /** A failure in words for the user. One that is not the user's to mend is logged as well. */
  public static String explain(Throwable failure) {
    if (failure instanceof BadInputException) {
      return String.valueOf(failure.getMessage());
    }
    LOG.log(Level.WARNING, "Unexpected failure", failure);
    return failure instanceof OutOfMemoryError
        ? "There was not enough memory. Try a smaller group, a looser tolerance or simulation."
        : "Something went wrong inside the application (" + failure + "). Your scenario is intact.";
  }

  private void send(Notice notice) {
    listeners.forEach(listener -> listener.accept(notice));
  }
}
