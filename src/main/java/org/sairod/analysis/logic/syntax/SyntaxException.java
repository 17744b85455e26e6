package org.sairod.analysis.logic.syntax;

import org.sairod.model.BadInputException;

/** A question that cannot be read, and the column at which that shows. */
public final class SyntaxException extends BadInputException {
  private static final long serialVersionUID = 1;

  /** Characters shown on each side of the fault. */
  private static final int CONTEXT = 50;

  private final String text;
  private final int offset;

  SyntaxException(String text, int offset, String problem, String mend) {
    super("column " + (offset + 1), problem, mend);
    this.text = text;
    this.offset = offset;
  }

  /** Counted from 1. One past the last character means that the question ends too early. */
  public int column() {
    return offset + 1;
  }

  /** Two lines for a fixed-width font: the question around the fault, and a caret under it. */
  public String pointer() {
    int from = Math.max(0, offset - CONTEXT);
    int to = Math.min(text.length(), offset + CONTEXT);
    String lead = from > 0 ? "..." : "";
    String shown = text.substring(from, to).replaceAll("\\p{Cc}", " ");
    String caret = " ".repeat(lead.length() + offset - from) + "^";
    return lead + shown + (to < text.length() ? "..." : "") + "\n" + caret;
  }
}
