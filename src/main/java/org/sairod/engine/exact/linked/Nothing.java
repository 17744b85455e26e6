package org.sairod.engine.exact.linked;

import org.sairod.model.Memory;
import org.sairod.model.State;

/** The memory of a plain solve, whose groups each remember their own start. */
enum Nothing implements Memory.Constant<Nothing> {
  REMEMBERED;

  @Override
  public Nothing after(State state) {
    return this;
  }
}
