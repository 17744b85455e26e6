package org.sairod.io.prism;

import java.util.function.Function;
import org.sairod.analysis.logic.syntax.Formula;
import org.sairod.analysis.logic.syntax.Window;
import org.sairod.model.BadInputException;
import org.sairod.text.Numbers;

/**
 * Writes a formula for PRISM, which takes a bound only on a lone temporal operator. Any other bound
 * is spelt out with X.
 */
final class FormulaText {
  private static final int MAX_LENGTH = 4000;

  private final Function<Formula.Comparison, String> comparisons;

  FormulaText(Function<Formula.Comparison, String> comparisons) {
    this.comparisons = comparisons;
  }

  /**
   * The formula's text.
   *
   * @throws BadInputException if spelling out its bounds makes it too long
   */
  String of(Formula formula) {
    return text(formula, formula.operands().stream().allMatch(Formula::isCondition));
  }

  private String text(Formula formula, boolean mayBeBounded) {
    if (formula instanceof Formula.Comparison comparison) {
      return comparisons.apply(comparison);
    }
    if (formula instanceof Formula.Not not) {
      return "!" + operand(not.operand());
    }
    if (formula instanceof Formula.Next next) {
      return "X " + operand(next.operand());
    }
    if (formula instanceof Formula.Joined joined) {
      return shortEnough(
          operand(joined.left())
              + " "
              + joined.connective().symbol()
              + " "
              + operand(joined.right()));
    }
    if (formula instanceof Formula.Quantified each) {
      return mayBeBounded || each.window().equals(Window.UNBOUNDED)
          ? (each.always() ? "G" : "F") + bound(each.window()) + " " + operand(each.operand())
          : unrolled(each.window(), "", each.always() ? " & " : " | ", each);
    }
    if (formula instanceof Formula.Until until) {
      return until(until, mayBeBounded);
    }
    return Boolean.toString(((Formula.Truth) formula).value());
  }

  private String until(Formula.Until until, boolean mayBeBounded) {
    boolean unknownToPrism = until.kind() == Formula.Until.Kind.W && until.window().from() > 0;
    if ((mayBeBounded && !unknownToPrism) || until.window().equals(Window.UNBOUNDED)) {
      String operator = " " + until.kind() + bound(until.window()) + " ";
      return shortEnough(operand(until.left()) + operator + operand(until.right()));
    }
    return until.kind() == Formula.Until.Kind.U
        ? unrolled(until.window(), operand(until.left()) + " & ", " | ", until)
        : text(until.asUntil(), false);
  }

  /** From the window's last step back to step 0; {@code meanwhile} guards each X. */
  private String unrolled(Window window, String meanwhile, String joint, Formula bounded) {
    String goal = operand(bounded.operands().get(bounded.operands().size() - 1));
    String text = window.ends() ? goal : operand(withoutBound(bounded));
    for (int step = window.ends() ? window.to() : window.from(); step > 0; step--) {
      String later =
          "(" + meanwhile + (meanwhile.isEmpty() ? "X " + text : "(X " + text + ")") + ")";
      text = shortEnough(step > window.from() ? "(" + goal + joint + later + ")" : later);
    }
    return text;
  }

  private static Formula withoutBound(Formula bounded) {
    if (bounded instanceof Formula.Until until) {
      return new Formula.Until(until.left(), until.kind(), Window.UNBOUNDED, until.right());
    }
    Formula.Quantified each = (Formula.Quantified) bounded;
    return new Formula.Quantified(each.always(), Window.UNBOUNDED, each.operand());
  }

  private String operand(Formula formula) {
    return "(" + text(formula, false) + ")";
  }

  private static String bound(Window window) {
    if (!window.ends()) {
      return window.from() == 0 ? "" : ">=" + window.from();
    }
    return window.from() == 0 ? "<=" + window.to() : "[" + window.from() + "," + window.to() + "]";
  }

  private static String shortEnough(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new BadInputException(
          "",
          "PRISM takes no bounds on nested operators, and spelling them out needs over "
              + Numbers.count(MAX_LENGTH)
              + " characters",
          "Shorten the bounds");
    }
    return text;
  }
}
