package org.sairod.analysis.logic;

import java.util.List;
import java.util.Random;

/** Seeded formulas that use every operator, with and without bounds. */
public final class RandomFormulas {
  private static final List<String> CONDITIONS =
      List.of("o=C", "d>=1", "a>=2", "i+o=0", "s<2", "r+ra>=N/2", "q>0", "a*i>0", "a=0", "i=1");

  private final Random random;

  private RandomFormulas(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  public static String of(long seed, int depth) {
    return "P=? [ " + new RandomFormulas(seed).formula(depth) + " ]";
  }

  private String formula(int depth) {
    if (depth == 0) {
      return pick(CONDITIONS);
    }
    String first = "(" + formula(depth - 1) + ")";
    String second = "(" + formula(random.nextInt(depth)) + ")";
    return switch (random.nextInt(8)) {
      case 0 -> pick(List.of("!", "X ")) + first;
      case 1, 2, 3 -> pick(List.of("F", "G")) + window() + " " + first;
      case 4 -> first + pick(List.of(" & ", " | ", " => ", " <=> ")) + second;
      case 5 -> first + pick(List.of(" U", " W", " R")) + window() + " " + second;
      default -> second + pick(List.of(" U", " W", " R")) + window() + " " + first;
    };
  }

  private String window() {
    int from = random.nextInt(3);
    return pick(
        List.of(
            "",
            "",
            "",
            "<=" + from,
            ">=" + from,
            "[" + from + "," + (from + random.nextInt(3)) + "]"));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
