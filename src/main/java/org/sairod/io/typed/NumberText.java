package org.sairod.io.typed;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sairod.model.BadInputException;
import org.sairod.model.Range;

/** Reads a number as people type it, the same in every locale: 0.5, 0,5, 50%, 1 000 or 5e-1. */
public final class NumberText {
  private static final int MAX_LENGTH = 100;
  private static final Pattern PARTS =
      Pattern.compile("([+-]?)([0-9.,][0-9.,' _]*?)([eE][+-]?[0-9]{1,4})? *(%?)");
  private static final Pattern PLAIN = Pattern.compile("[0-9]+[.,]?[0-9]*|[.,][0-9]+");

  /** Thousands with one mark throughout, and then perhaps decimals after a different mark. */
  private static final Pattern GROUPED =
      Pattern.compile("([1-9][0-9]{0,2}([.,' _])[0-9]{3}(?:\\2[0-9]{3})*)(?:(?!\\2)[.,]([0-9]*))?");

  private static final Pattern THOUSAND_OR_DECIMALS =
      Pattern.compile("[1-9][0-9]{0,2}[.,][0-9]{3}");

  private NumberText() {}

  /**
   * Reads any finite number.
   *
   * @throws BadInputException naming {@code field}, if the text is no number or could be two
   */
  public static double parse(String field, String text) {
    return parse(field, text, false, true);
  }

  /** Reads a number that must lie in {@code range}. Only a share may have a percent sign. */
  public static double parse(String field, String text, Range range) {
    double value = parse(field, text, range.whole(), range.max() <= 1);
    BadInputException.throwIfAny(range.check(field, value).stream().toList());
    return value;
  }

  private static double parse(String field, String text, boolean count, boolean share) {
    if (text.isBlank()) {
      throw new BadInputException(field, "it is empty", "Give a number");
    }
    Matcher parts = PARTS.matcher(text.length() > MAX_LENGTH ? "" : tidy(text));
    if (!parts.matches()) {
      throw notANumber(field, text, count);
    }
    String digits = parts.group(2).strip();
    // Nobody gives a count three decimals, so there a point may mark thousands too.
    if (THOUSAND_OR_DECIMALS.matcher(digits).matches() && (count || digits.contains(","))) {
      throw ambiguous(field, text, digits);
    }
    boolean percent = !parts.group(4).isEmpty();
    if (percent && !share) {
      throw new BadInputException(
          field, Spelling.quote(text) + " is a share", "Give a number without a percent sign");
    }
    String exponent = parts.group(3) == null ? "" : parts.group(3);
    // In decimal, so that 35% is the same double as 0.35.
    double value =
        new BigDecimal(parts.group(1) + decimal(field, text, digits, count) + exponent)
            .scaleByPowerOfTen(percent ? -2 : 0)
            .doubleValue();
    if (Double.isInfinite(value)) {
      throw new BadInputException(
          field, Spelling.quote(text) + " is too large", "Use a smaller one");
    }
    return value + 0.0;
  }

  /** Plain ASCII for typographic minus signs, apostrophes and spaces, and other scripts' digits. */
  private static String tidy(String text) {
    StringBuilder ascii = new StringBuilder();
    for (int index = 0; index < text.length(); index++) {
      char letter = text.charAt(index);
      if (Character.isDigit(letter)) {
        ascii.append(Character.digit(letter, 10));
      } else if (Character.getType(letter) == Character.OTHER_NUMBER) {
        // Normalising would turn 10² into 102.
        ascii.append('?');
      } else {
        ascii.append(letter);
      }
    }
    return Normalizer.normalize(ascii, Normalizer.Form.NFKC)
        .replace('−', '-')
        .replace('’', '\'')
        .replace('٫', '.')
        .strip();
  }

  private static String decimal(String field, String text, String digits, boolean count) {
    if (PLAIN.matcher(digits).matches()) {
      return digits.replace(',', '.');
    }
    Matcher grouped = GROUPED.matcher(digits);
    if (!grouped.matches()) {
      throw notANumber(field, text, count);
    }
    String decimals = grouped.group(3) == null ? "" : grouped.group(3);
    return grouped.group(1).replace(grouped.group(2), "") + "." + decimals;
  }

  private static BadInputException ambiguous(String field, String text, String digits) {
    String large = digits.replaceAll("[.,]", "");
    String small = new BigDecimal(digits.replace(',', '.')).stripTrailingZeros().toPlainString();
    return new BadInputException(
        field,
        Spelling.quote(text) + " is ambiguous: its mark may stand for thousands or for decimals",
        "Write " + large + " or " + small);
  }

  private static BadInputException notANumber(String field, String text, boolean count) {
    return new BadInputException(
        field,
        Spelling.quote(text) + " is not a number",
        count ? "Write a whole number, such as 5" : "Write a number, such as 0.5");
  }
}
