package org.sairod.ui.document;

import java.nio.file.Path;
import java.time.Instant;

/**
 * The questions that stand between the user and a loss. Each answer is an action; none is "cancel".
 */
public interface Prompts {

  /** Asks what to do with unsaved changes to the study called {@code name}. */
  void unsavedChanges(String name, Runnable save, Runnable discard);

  /** Asks what to do about a file that has changed since it was opened. */
  void changedOnDisk(Path file, Runnable saveAs, Runnable overwrite);

  /** Offers unsaved work that a crashed copy left behind. */
  void recovery(String name, Instant written, Runnable recover, Runnable discard);
}
