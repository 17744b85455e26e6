package org.sairod.io;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Compares words forgivingly, and finds the one that was probably meant. */
final class Spelling {
  private static final int LONGEST_SHOWN = 40;

  private Spelling() {}

  /** The form in which words are compared. It makes the micro sign of Windows-1252 a Greek μ. */
  static String fold(String word) {
    return Normalizer.normalize(word, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
  }

  /** The known word that is a few slips of the hand from {@code word}, if there is one. */
  static Optional<String> nearest(String word, Collection<String> known) {
    if (word.length() > LONGEST_SHOWN) {
      return Optional.empty();
    }
    String typed = fold(word);
    return known.stream()
        .filter(candidate -> resembles(typed, fold(candidate)))
        .min(Comparator.comparingInt(candidate -> slips(typed, fold(candidate))));
  }

  /** A user's text in quotes, cut short and kept on one line. */
  static String quote(String text) {
    return '"' + shorten(text) + '"';
  }

  static String shorten(String text) {
    String start = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text;
    return start.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}]", "?");
  }

  private static boolean resembles(String typed, String known) {
    int shorter = Math.min(typed.length(), known.length());
    int longer = Math.max(typed.length(), known.length());
    return slips(typed, known) <= longer / 3
        || (shorter >= 3 && (known.contains(typed) || typed.contains(known)));
  }

  /** The fewest letters added, dropped, changed or swapped that turn one word into the other. */
  private static int slips(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
