package org.sairod.words;

import java.util.regex.Pattern;

/** Keeps a user's text from acting on whatever shows it. */
public final class Masking {
  /** Control codes but for tabs and line ends, overrides of the direction, and half characters. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\u202a-\\u202e\\u2066-\\u2069&&[^\t\n]]");

  private Masking() {}

  /** With a question mark for each character that could move a cursor or clear a screen. */
  public static String of(String text) {
    return UNSAFE.matcher(text.replace("\r\n", "\n")).replaceAll("?");
  }

  /** As {@link #of}, on one line. */
  public static String line(String text) {
    return of(text).replace('\n', ' ').replace('\t', ' ');
  }
}
