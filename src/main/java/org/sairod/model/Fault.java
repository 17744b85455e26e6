package org.sairod.model;

import java.io.Serializable;

/**
 * One thing wrong with an input.
 *
 * @param field where, as a path of file keys such as {@code probabilities.omega}
 * @param problem what is wrong, as a clause without a full stop
 * @param mend what to do about it, as a sentence without a full stop
 */
public record Fault(String field, String problem, String mend) implements Serializable {

  /** The same fault, as seen from the object that holds its field under {@code parent}. */
  public Fault under(String parent) {
    return new Fault(field.isEmpty() ? parent : parent + "." + field, problem, mend);
  }

  public String message() {
    return (field.isEmpty() ? "" : field + ": ") + problem + ". " + mend + ".";
  }
}
