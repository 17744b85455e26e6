package org.sairod.analysis.logic.syntax;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sairod.text.Numbers;

/**
 * A question's text, read one token at a time. Any stray character is a token that fits nowhere.
 */
final class Tokens {
  private static final Pattern TOKEN =
      Pattern.compile(
          "[\\s\\p{Z}]*+("
              + "(?<number>(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][-+]?\\d+)?)"
              + "|(?<name>[\\p{L}_][\\p{L}\\w]*+\\.[A-Za-z]\\w*|[A-Za-z_]\\w*)"
              + "|<=>|<=|>=|=>|!=|[-+*/()\\[\\]<>=!&|,;?]|(?<stray>.)|\\z)",
          Pattern.DOTALL);

  private final String text;
  private final Matcher matcher;

  Tokens(String text) {
    this.text = text;
    matcher = TOKEN.matcher(text);
    if (text.length() > Property.MAX_LENGTH) {
      throw faultAt(
          Property.MAX_LENGTH,
          "the question is longer than the limit of "
              + Numbers.count(Property.MAX_LENGTH)
              + " characters",
          "Shorten it, or ask its parts one by one");
    }
    matcher.find();
  }

  String text() {
    return text;
  }

  /** The token at hand; empty at the end. */
  String peek() {
    return matcher.group(1);
  }

  int offset() {
    return matcher.start(1);
  }

  boolean atNumber() {
    return matcher.group("number") != null;
  }

  boolean atName() {
    return matcher.group("name") != null;
  }

  boolean atStray() {
    return matcher.group("stray") != null;
  }

  boolean at(String... tokens) {
    return List.of(tokens).contains(peek());
  }

  String take() {
    String token = peek();
    if (!token.isEmpty()) {
      matcher.find();
    }
    return token;
  }

  boolean skip(String token) {
    boolean present = at(token);
    if (present) {
      take();
    }
    return present;
  }

  void expect(String token, String mend) {
    if (!skip(token)) {
      throw expected("\"" + token + "\"", mend);
    }
  }

  SyntaxException expected(String what, String mend) {
    return faultAt(offset(), "expected " + what + ", but " + found(), mend);
  }

  SyntaxException faultAt(int offset, String problem, String mend) {
    return new SyntaxException(text, offset, problem, mend);
  }

  private String found() {
    if (peek().isEmpty()) {
      return "the question ends";
    }
    int first = peek().codePointAt(0);
    return Character.isISOControl(first) || Character.getType(first) == Character.FORMAT
        ? String.format(Locale.ROOT, "found the invisible character U+%04X", first)
        : "found \"" + peek() + "\"";
  }
}
