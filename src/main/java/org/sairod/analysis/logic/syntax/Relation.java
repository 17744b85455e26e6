package org.sairod.analysis.logic.syntax;

import java.util.Arrays;
import java.util.Optional;

/** How two numbers are compared. */
public enum Relation {
  LESS("<"),
  AT_MOST("<="),
  EQUAL("="),
  UNEQUAL("!="),
  AT_LEAST(">="),
  MORE(">");

  private final String symbol;

  Relation(String symbol) {
    this.symbol = symbol;
  }

  static Optional<Relation> written(String text) {
    return Arrays.stream(values()).filter(relation -> relation.symbol.equals(text)).findFirst();
  }

  public String symbol() {
    return symbol;
  }

  /** Whether it holds when the left side minus the right has this sign. */
  public boolean holds(int sign) {
    return switch (this) {
      case LESS -> sign < 0;
      case AT_MOST -> sign <= 0;
      case EQUAL -> sign == 0;
      case UNEQUAL -> sign != 0;
      case AT_LEAST -> sign >= 0;
      case MORE -> sign > 0;
    };
  }
}
