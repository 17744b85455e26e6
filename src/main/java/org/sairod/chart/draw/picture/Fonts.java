package org.sairod.chart.draw.picture;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.shape.Path;
import javafx.scene.shape.Shape;
import javafx.scene.text.Text;
import org.sairod.chart.draw.style.Look;
import org.sairod.words.Warning;

/** Finds letters that no installed font has, which a picture would show as boxes. */
public final class Fonts {
  /** No font has this code point, so it is drawn as every missing letter is. */
  private static final int UNASSIGNED = 0x2FFFD;

  private static final int MOST_TRIED = 100;
  private static final int MOST_NAMED = 3;

  private Fonts() {}

  /** Any thread may call it once JavaFX runs. */
  public static Optional<Warning> warning(String text) {
    int[] letters =
        text.codePoints().filter(Fonts::mayBeMissing).distinct().limit(MOST_TRIED).toArray();
    List<String> missing = letters.length == 0 ? List.of() : FxThread.call(() -> missing(letters));
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.Kind.MISSING_FONT,
                "No installed font has "
                    + String.join(", ", missing)
                    + ", so pictures show boxes in place of such letters. Install a font for that script, such as Noto."));
  }

  private static boolean mayBeMissing(int letter) {
    return letter > '~'
        && (Character.isLetterOrDigit(letter)
            || Character.getType(letter) == Character.OTHER_SYMBOL);
  }

  private static List<String> missing(int[] letters) {
    String box = outline(UNASSIGNED);
    return Arrays.stream(letters)
        .filter(letter -> outline(letter).equals(box))
        .limit(MOST_NAMED)
        .mapToObj(
            letter -> String.format(Locale.ROOT, "%s (U+%04X)", Character.toString(letter), letter))
        .toList();
  }

  private static String outline(int letter) {
    Text text = new Text(Character.toString(letter));
    text.setFont(Look.LIGHT.font());
    return ((Path) Shape.union(text, new Path())).getElements().toString();
  }
}
