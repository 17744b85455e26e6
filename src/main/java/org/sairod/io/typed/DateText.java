package org.sairod.io.typed;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sairod.model.Range;

/** Reads a date as people and spreadsheets write it. */
public final class DateText {
  /** Which comes first, in a date of three numbers that ends with the year. */
  public enum Order {
    DMY,
    MDY;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final int LONGEST = 48;
  private static final Range YEARS = Range.counts(1800, 2200);

  /** A spreadsheet's numbers for 1954 to 2119. Smaller ones are more likely steps. */
  private static final Range SERIALS = new Range(20_000, 80_000, false);

  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)[ t,]+\\d{1,2}:\\d\\d(:\\d\\d([.,]\\d+)?)? ?([ap]m|z|[+-]\\d\\d:?\\d\\d)?$");
  private static final Pattern WEEKDAY =
      Pattern.compile("(?i)^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[., ]+");
  private static final Pattern PARTS =
      Pattern.compile(
          "(?i)(\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?([-/., ]+)(\\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?[-/., ]+(\\d{1,4})\\.?");

  private DateText() {}

  public static Optional<LocalDate> iso(String text) {
    return text.matches("\\d{4}-\\d\\d-\\d\\d") ? parse(text, Order.DMY) : Optional.empty();
  }

  /** Whether it is a date in either order. */
  public static boolean isDate(String text) {
    return parse(text, Order.DMY).or(() -> parse(text, Order.MDY)).isPresent();
  }

  /**
   * The order matters only for three numbers with slashes or hyphens: with points the day comes
   * first.
   */
  public static Optional<LocalDate> parse(String text, Order order) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    String bare =
        TIME.matcher(
                WEEKDAY
                    .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).strip())
                    .replaceFirst(""))
            .replaceFirst("");
    if (bare.matches("\\d{5}([.,]\\d+)?")
        && SERIALS.contains(Integer.parseInt(bare.substring(0, 5)))) {
      return Optional.of(SERIAL_ZERO.plusDays(Integer.parseInt(bare.substring(0, 5))));
    }
    Matcher parts =
        PARTS.matcher(
            bare.matches("(19|20)\\d{6}") ? bare.replaceFirst("(....)(..)", "$1-$2-") : bare);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String first = parts.group(1);
    if (first.matches("\\d{4}")) {
      return of(first, parts.group(3), parts.group(4));
    }
    boolean monthFirst =
        !isNumber(first)
            || (isNumber(parts.group(3)) && order == Order.MDY && !parts.group(2).startsWith("."));
    return monthFirst
        ? of(parts.group(4), first, parts.group(3))
        : of(parts.group(4), parts.group(3), first);
  }

  private static Optional<LocalDate> of(String year, String month, String day) {
    int whole =
        Integer.parseInt(year) + (year.length() != 2 ? 0 : year.charAt(0) < '7' ? 2000 : 1900);
    int number =
        isNumber(month)
            ? Integer.parseInt(month)
            : Stream.of(Month.values())
                .filter(each -> each.name().startsWith(month.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    return YEARS.contains(whole)
            && isNumber(day)
            && number >= 1
            && number <= 12
            && YearMonth.of(whole, number).isValidDay(Integer.parseInt(day))
        ? Optional.of(LocalDate.of(whole, number, Integer.parseInt(day)))
        : Optional.empty();
  }

  private static boolean isNumber(String part) {
    return Character.isDigit(part.charAt(0));
  }
}
