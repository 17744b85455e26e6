package org.sairod.io.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sairod.io.typed.Spelling;
import org.sairod.model.Fault;

/** Puts Jackson's complaints, which speak to programmers, into words for the file's author. */
final class SyntaxAdvice {
  private static final int REACH = 24;
  private static final Pattern COMMA_IN_NUMBER = Pattern.compile("[0-9]+,[0-9]+");

  private record Advice(String complaint, String problem, String mend) {}

  private static final List<Advice> BY_COMPLAINT =
      List.of(
          new Advice(
              "end-of-input",
              "the file ends too soon",
              "Close every bracket, quote and comment, or restore the missing end"),
          new Advice(
              "Illegal unquoted character",
              "a text in quotes runs into a line break or a tab",
              "Close the quotes, or write \\n for a new line and \\t for a tab"),
          new Advice(
              "escape",
              "a backslash in a text starts no known escape",
              "Write \\\\ for a backslash"),
          new Advice("expecting comma", "a comma is missing before this", "Add the comma"),
          new Advice("expecting a colon", "a colon is missing after a key", "Write \"key\": value"),
          new Advice(
              "close marker", "a closing bracket matches no opening one", "Pair each { } and [ ]"),
          new Advice("Leading zeroes", "a number starts with a needless 0", "Remove the 0"),
          new Advice("Non-standard token", "this is no finite number", "Write one, such as 0.5"),
          new Advice(
              " token '",
              "a word stands where a value should",
              "Put text in double quotes, and write true, false and null in lower case"));

  private SyntaxAdvice() {}

  static Fault on(JsonProcessingException broken, String text, JsonLocation at, JsonParser parser) {
    int offset = (int) Math.max(0, Math.min(text.length(), at.getCharOffset()));
    Advice advice = advise(broken, text, offset, parser.getParsingContext());
    String near = excerpt(text, offset);
    return new Fault(
        "",
        advice.problem()
            + " (column "
            + at.getColumnNr()
            + (near.isEmpty() ? ")" : ", near: " + near + ")"),
        advice.mend());
  }

  private static Advice advise(
      JsonProcessingException broken, String text, int offset, JsonStreamContext context) {
    if (broken instanceof StreamConstraintsException) {
      return new Advice("", "a number or key is far too long", "Shorten it");
    }
    Matcher number =
        COMMA_IN_NUMBER
            .matcher(text)
            .region(Math.max(0, offset - REACH), Math.min(text.length(), offset + REACH));
    while (context.inObject() && number.find()) {
      if (number.start() <= offset && offset <= number.end() + 1) {
        return new Advice(
            "",
            "the comma in " + number.group() + " ends the number",
            "Use a point for decimals, and no mark for thousands");
      }
    }
    String here = text.substring(Math.max(0, offset - 1), Math.min(text.length(), offset + 1));
    if (here.contains("%")) {
      return new Advice("", "a percentage is not in quotes", "Write it like \"50%\" or 0.5");
    }
    if (here.chars().anyMatch(letter -> "“”„‘’".indexOf(letter) >= 0)) {
      return new Advice("", "the quotes are typographic ones", "Use straight quotes: \"");
    }
    if (here.contains("`")) {
      return new Advice(
          "", "the text has a Markdown fence", "Remove the lines that start with ```");
    }
    if (here.chars().anyMatch(letter -> "\u00a0\u202f\u200b\ufeff".indexOf(letter) >= 0)) {
      return new Advice("", "there is a no-break or invisible space", "Use ordinary spaces");
    }
    return BY_COMPLAINT.stream()
        .filter(advice -> broken.getOriginalMessage().contains(advice.complaint()))
        .findFirst()
        .orElse(new Advice("", "this is not valid JSON", "Check the commas, quotes and brackets"));
  }

  /** The part of the line around {@code offset}. */
  private static String excerpt(String text, int offset) {
    int from = offset;
    while (from > 0 && offset - from < REACH && text.charAt(from - 1) >= ' ') {
      from--;
    }
    int to = offset;
    while (to < text.length() && to - offset < REACH / 2 && text.charAt(to) >= ' ') {
      to++;
    }
    return Spelling.shorten(text.substring(from, to).strip());
  }
}
