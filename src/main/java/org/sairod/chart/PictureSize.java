package org.sairod.chart;

import java.util.ArrayList;
import java.util.List;
import org.sairod.model.BadInputException;
import org.sairod.model.Fault;
import org.sairod.model.Range;
import org.sairod.text.Numbers;

/**
 * How large a picture is. The width and height, at 96 to the inch, set the layout and the printed
 * size; the scale only makes it sharper.
 */
public record PictureSize(int width, int height, double scale) {
  public static final Range WIDTHS = Range.counts(320, 4000);
  public static final Range HEIGHTS = Range.counts(240, 4000);
  public static final Range SCALES = new Range(0.5, 8, false);

  private static final int MOST_PIXELS_A_SIDE = 8000;
  private static final int MOST_PIXELS = 36_000_000;
  private static final int DOTS_PER_INCH = 96;

  /** The sizes that most pictures are wanted in. */
  public enum Preset {
    STANDARD("Standard", 800, 500, 2),
    PAGE("Page width, 16 cm", 605, 400, 3.125),
    COLUMN("Column, 9 cm", 340, 300, 6.25),
    SLIDE("Slide, 16:9", 960, 540, 2),
    SHEET("A4 sheet, landscape", 1123, 794, 2);

    private final String label;
    private final int width;
    private final int height;
    private final double scale;

    Preset(String label, int width, int height, double scale) {
      this.label = label;
      this.width = width;
      this.height = height;
      this.scale = scale;
    }

    public String label() {
      return label;
    }

    public PictureSize size() {
      return new PictureSize(width, height, scale);
    }
  }

  public PictureSize {
    List<Fault> faults = new ArrayList<>();
    WIDTHS.check("width", width).ifPresent(faults::add);
    HEIGHTS.check("height", height).ifPresent(faults::add);
    SCALES.check("scale", scale).ifPresent(faults::add);
    BadInputException.throwIfAny(faults);
    if (Math.max(width, height) * scale > MOST_PIXELS_A_SIDE
        || width * scale * height * scale > MOST_PIXELS) {
      throw new BadInputException(
          "scale",
          "the picture would have " + pixels(width * scale, height * scale),
          "Lower the scale or the size, to at most "
              + Numbers.count(MOST_PIXELS_A_SIDE)
              + " pixels a side and "
              + Numbers.count(MOST_PIXELS)
              + " in all");
    }
  }

  public int pixelWidth() {
    return (int) Math.round(width * scale);
  }

  public int pixelHeight() {
    return (int) Math.round(height * scale);
  }

  public double dpi() {
    return DOTS_PER_INCH * scale;
  }

  /** Such as "1,600 × 1,000 pixels, 21.2 × 13.2 cm at 192 dpi". */
  public String describe() {
    return pixels(pixelWidth(), pixelHeight())
        + ", "
        + centimetres(width)
        + " × "
        + centimetres(height)
        + " cm at "
        + Numbers.significant(dpi(), 4)
        + " dpi";
  }

  private static String centimetres(int length) {
    return Numbers.significant(2.54 * length / DOTS_PER_INCH, 3);
  }

  private static String pixels(double across, double down) {
    return Numbers.count(Math.round(across)) + " × " + Numbers.count(Math.round(down)) + " pixels";
  }
}
