package org.sairod.chart.draw.style;

import java.text.BreakIterator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javafx.geometry.VPos;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.sairod.words.Masking;

/** Text in one font and colour, measured and cut to fit. For the JavaFX thread only. */
public record Lettering(Font font, Color colour) {
  private static final Text RULER = new Text();

  /** The same tick labels are measured at every move of a slider. */
  private static final Map<Map.Entry<Font, String>, Double> WIDTHS = new HashMap<>();

  private static final int WIDTHS_KEPT = 2000;
  private static final int END_KEPT = 4;

  /** More than fits on any line; it keeps a huge name from being laid out. */
  private static final int LONGEST_LINE = 400;

  public double width(String text) {
    if (WIDTHS.size() > WIDTHS_KEPT) {
      WIDTHS.clear();
    }
    return WIDTHS.computeIfAbsent(Map.entry(font, oneLine(text)), Lettering::measure);
  }

  public double lineHeight() {
    return Math.ceil(font.getSize() * 1.3);
  }

  /** The text on one line, ending in an ellipsis if it is wider than {@code room}. */
  public String fit(String text, double room) {
    String line = oneLine(text);
    double width = width(line);
    if (width <= room) {
      return line;
    }
    BreakIterator letters = BreakIterator.getCharacterInstance(Locale.ROOT);
    letters.setText(line);
    int end = Math.max(0, Math.min(line.length(), (int) (line.length() * room / width) + 2));
    while (end > 0) {
      end = letters.preceding(end);
      String cut = line.substring(0, end).stripTrailing() + "…";
      if (width(cut) <= room) {
        return cut;
      }
    }
    return "";
  }

  /** As {@link #fit}, but cut in the middle, since names of options tend to differ at the end. */
  public String fitKeepingEnd(String text, double room) {
    String line = oneLine(text);
    if (width(line) <= room || line.length() <= 2 * END_KEPT) {
      return fit(line, room);
    }
    BreakIterator letters = BreakIterator.getCharacterInstance(Locale.ROOT);
    letters.setText(line);
    String end = line.substring(letters.preceding(line.length() - END_KEPT + 1));
    return fit(line, room - width(end) - 1) + end;
  }

  /** A line whose top left corner is at {@code x}, {@code y}. */
  public Text line(String text, double x, double y, double room) {
    return place(fit(text, room), x, y);
  }

  public Text centred(String text, double centre, double y, double room) {
    String line = fit(text, room);
    return place(line, centre - width(line) / 2, y);
  }

  public Text paragraph(String text, double x, double y, double room) {
    Text node = place(Masking.of(text), x, y);
    node.setWrappingWidth(Math.max(1, room));
    return node;
  }

  private Text place(String text, double x, double y) {
    Text node = new Text(Math.rint(x), Math.rint(y), text);
    node.setFont(font);
    node.setFill(colour);
    node.setTextOrigin(VPos.TOP);
    return node;
  }

  private static double measure(Map.Entry<Font, String> words) {
    RULER.setFont(words.getKey());
    RULER.setText(words.getValue());
    return RULER.getLayoutBounds().getWidth();
  }

  private static String oneLine(String text) {
    String start = text.length() > LONGEST_LINE ? text.substring(0, LONGEST_LINE) : text;
    return start.chars().allMatch(letter -> letter >= ' ' && letter <= '~')
        ? start
        : Masking.line(start);
  }
}
