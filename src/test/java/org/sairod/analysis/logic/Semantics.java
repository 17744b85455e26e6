package org.sairod.analysis.logic;

import java.util.List;
import org.sairod.analysis.logic.syntax.Condition;
import org.sairod.analysis.logic.syntax.Formula;
import org.sairod.analysis.logic.syntax.Window;
import org.sairod.model.State;

/** The textbook meaning of a formula on a run whose last state repeats for ever: the yardstick. */
final class Semantics {
  private Semantics() {}

  static boolean holds(Formula formula, List<State> run, int at) {
    if (formula.isCondition()) {
      return new Condition(formula).test(run.get(Math.min(at, run.size() - 1)));
    }
    if (formula instanceof Formula.Not not) {
      return !holds(not.operand(), run, at);
    }
    if (formula instanceof Formula.Next next) {
      return holds(next.operand(), run, at + 1);
    }
    if (formula instanceof Formula.Joined joined) {
      boolean left = holds(joined.left(), run, at);
      boolean right = holds(joined.right(), run, at);
      return switch (joined.connective()) {
        case AND -> left && right;
        case OR -> left || right;
        case IMPLIES -> !left || right;
        case IFF -> left == right;
      };
    }
    if (formula instanceof Formula.Quantified each) {
      return holds(each.asUntil(), run, at);
    }
    Formula.Until until = (Formula.Until) formula;
    return until.kind() == Formula.Until.Kind.U
        ? reaches(until, run, at)
        : holds(until.asUntil(), run, at);
  }

  private static boolean reaches(Formula.Until until, List<State> run, int at) {
    Window window = until.window();
    for (int ahead = 0; ahead <= Math.min(window.to(), window.from() + run.size()); ahead++) {
      if (ahead >= window.from() && holds(until.right(), run, at + ahead)) {
        return true;
      }
      if (!holds(until.left(), run, at + ahead)) {
        return false;
      }
    }
    return false;
  }
}
