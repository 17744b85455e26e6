package org.sairod.analysis.policy.problem;

import org.sairod.model.BadInputException;

/** The exact search cannot serve this problem, though a search by simulation can. */
public final class BeyondReachException extends BadInputException {
  private static final long serialVersionUID = 1;

  BeyondReachException(String field, String problem, String mend) {
    super(field, problem, mend + ". Or search by simulation (--method simulate)");
  }
}
